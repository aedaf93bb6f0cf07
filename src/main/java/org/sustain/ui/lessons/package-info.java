/** Guided lessons on the live pages, each step with a project of its own. */
@NullMarked
package org.sustain.ui.lessons;

import org.jspecify.annotations.NullMarked;

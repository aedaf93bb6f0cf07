/** The Components page: the kinds of part, their lives and their costs. */
@NullMarked
package org.sustain.ui.components;

import org.jspecify.annotations.NullMarked;

/** The Plan page: shutdowns and orders together. */
@NullMarked
package org.sustain.ui.plan;

import org.jspecify.annotations.NullMarked;

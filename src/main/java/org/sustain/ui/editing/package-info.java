/**
 * Editing without a toolkit: fields of the project as text, grids of them, and edits that keep
 * references whole.
 */
@NullMarked
package org.sustain.ui.editing;

import org.jspecify.annotations.NullMarked;

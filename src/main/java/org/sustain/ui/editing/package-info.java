/**
 * Editing without a toolkit: fields of the project as text, grids of them, and the question before
 * a deletion.
 */
@NullMarked
package org.sustain.ui.editing;

import org.jspecify.annotations.NullMarked;

/** The controls that pages are built from. */
@NullMarked
package org.sustain.ui.controls;

import org.jspecify.annotations.NullMarked;

/** Importing from spreadsheets and exporting to them, in the window. */
@NullMarked
package org.sustain.ui.spreadsheets;

import org.jspecify.annotations.NullMarked;

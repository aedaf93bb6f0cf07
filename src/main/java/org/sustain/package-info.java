/** The entry point, which joins the two fronts. */
@NullMarked
package org.sustain;

import org.jspecify.annotations.NullMarked;

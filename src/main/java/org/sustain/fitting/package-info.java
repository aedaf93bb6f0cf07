/** Estimates lives and wear from records, judges the estimates, and tries policies on them. */
@NullMarked
package org.sustain.fitting;

import org.jspecify.annotations.NullMarked;

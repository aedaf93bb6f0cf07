/** Watching one run of two strategies on the same luck. */
@NullMarked
package org.sustain.ui.watch;

import org.jspecify.annotations.NullMarked;

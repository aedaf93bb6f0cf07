/** One run of two strategies, side by side along a timeline. */
@Internal
@NullMarked
package org.sustain.charts.watch;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

/** The chart of what the search for a strategy has found. */
@Internal
@NullMarked
package org.sustain.charts.search;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

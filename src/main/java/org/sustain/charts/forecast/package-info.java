/** Charts of how a strategy fares in the simulator. */
@Internal
@NullMarked
package org.sustain.charts.forecast;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

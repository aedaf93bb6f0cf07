/** A strategy in plain words, and how it fares in the simulator. */
@Internal
@NullMarked
package org.sustain.reports.forecast;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

/** The timeline of a dated plan. */
@Internal
@NullMarked
package org.sustain.charts.dated;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

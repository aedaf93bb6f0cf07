/** The random numbers that both simulators and the search for a strategy draw. */
@Internal
@NullMarked
package org.sustain.sampling;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

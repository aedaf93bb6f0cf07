/**
 * The search for a whole strategy, judged by the simulator. The method is in
 * docs/methods/strategy.md.
 */
@Internal
@NullMarked
package org.sustain.strategy;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

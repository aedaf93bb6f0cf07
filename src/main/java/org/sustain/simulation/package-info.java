/** Plays a plan out many times, with failures and deliveries left to chance. */
@NullMarked
package org.sustain.simulation;

import org.jspecify.annotations.NullMarked;

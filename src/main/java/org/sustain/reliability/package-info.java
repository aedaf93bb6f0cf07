/**
 * How parts age and wear: Weibull lives, degradation paths and proportional hazards. Also the
 * margin of error of a simulated average.
 */
@NullMarked
package org.sustain.reliability;

import org.jspecify.annotations.NullMarked;

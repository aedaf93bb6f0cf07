/** How parts age and wear: Weibull lives, degradation paths and proportional hazards. */
@NullMarked
package org.sustain.reliability;

import org.jspecify.annotations.NullMarked;

/**
 * The stress test of a project without operations: plays its plan out many times, with random
 * failures and lead times.
 */
@NullMarked
package org.sustain.simulation;

import org.jspecify.annotations.NullMarked;

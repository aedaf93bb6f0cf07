/**
 * Project files: reading them with clear refusals, and writing them safely. The released entry
 * points to lessons and imports stay here too, and pass their work to {@code lessons} and {@code
 * importing}.
 */
@NullMarked
package org.sustain.storage;

import org.jspecify.annotations.NullMarked;

/** Project files: reading them with clear refusals, and writing them safely. */
@NullMarked
package org.sustain.storage;

import org.jspecify.annotations.NullMarked;

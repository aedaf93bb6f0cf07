/**
 * How a long calculation reports on itself, learns that it is no longer wanted, and shares its work
 * among threads.
 */
@NullMarked
package org.sustain.progress;

import org.jspecify.annotations.NullMarked;

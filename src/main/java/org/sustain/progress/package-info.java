/** How a long calculation reports on itself and learns that it is no longer wanted. */
@NullMarked
package org.sustain.progress;

import org.jspecify.annotations.NullMarked;

/** Reads, writes and checks lessons. The words and figures of a step are in {@code reports}. */
@Internal
@NullMarked
package org.sustain.lessons;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

/**
 * JSON as people write it: parsed within limits, refused with its line, and laid out to be read.
 */
@Internal
@NullMarked
package org.sustain.json;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

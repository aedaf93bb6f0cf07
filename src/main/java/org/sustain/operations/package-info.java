/**
 * A fleet with its stores and crews, played out in time order under a strategy. The rules are in
 * docs/methods/operations.md.
 */
@Internal
@NullMarked
package org.sustain.operations;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

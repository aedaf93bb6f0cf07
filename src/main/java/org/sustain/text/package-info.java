/**
 * Numbers, lists and tables as people read and type them, in their own locale. The {@link
 * org.sustain.text.Internal} mark is here because every package may use this one.
 */
@NullMarked
package org.sustain.text;

import org.jspecify.annotations.NullMarked;

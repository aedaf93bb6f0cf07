/** Numbers, lists and tables as people read them, in their own locale. */
@NullMarked
package org.sustain.text;

import org.jspecify.annotations.NullMarked;

/** Where a Java program starts: {@link org.sustain.api.Sustain}. It needs no JavaFX. */
@NullMarked
package org.sustain.api;

import org.jspecify.annotations.NullMarked;

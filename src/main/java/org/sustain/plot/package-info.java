/**
 * Axes, marks and picking. It knows neither the domain nor any toolkit: it draws on a {@link
 * org.sustain.plot.Surface}.
 */
@NullMarked
package org.sustain.plot;

import org.jspecify.annotations.NullMarked;

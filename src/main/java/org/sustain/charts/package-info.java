/** What each chart shows, in the terms of the plot layer. */
@NullMarked
package org.sustain.charts;

import org.jspecify.annotations.NullMarked;

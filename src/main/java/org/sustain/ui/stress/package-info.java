/** The Plan page's stress test. */
@NullMarked
package org.sustain.ui.stress;

import org.jspecify.annotations.NullMarked;

/** The Stress test page. */
@NullMarked
package org.sustain.ui.stress;

import org.jspecify.annotations.NullMarked;

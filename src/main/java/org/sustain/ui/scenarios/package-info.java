/** The Plan page's scenarios. */
@NullMarked
package org.sustain.ui.scenarios;

import org.jspecify.annotations.NullMarked;

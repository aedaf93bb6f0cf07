/** The Scenarios page. */
@NullMarked
package org.sustain.ui.scenarios;

import org.jspecify.annotations.NullMarked;

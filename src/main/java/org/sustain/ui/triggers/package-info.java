/** The Triggers page: when to maintain one component. */
@NullMarked
package org.sustain.ui.triggers;

import org.jspecify.annotations.NullMarked;

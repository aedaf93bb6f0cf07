/** When to maintain one component: the reliability–sensitivity frontier and the triggers on it. */
@NullMarked
package org.sustain.triggers;

import org.jspecify.annotations.NullMarked;

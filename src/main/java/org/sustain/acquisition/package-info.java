/** Whom to order each part from, and when: every option, and the frontier of their mixes. */
@NullMarked
package org.sustain.acquisition;

import org.jspecify.annotations.NullMarked;

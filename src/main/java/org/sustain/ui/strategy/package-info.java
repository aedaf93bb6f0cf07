/** The Strategy page: how each component is bought, stocked and worked on. */
@NullMarked
package org.sustain.ui.strategy;

import org.jspecify.annotations.NullMarked;

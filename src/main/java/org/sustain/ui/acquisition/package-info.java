/** The Acquisition page: whom to order each part from. */
@NullMarked
package org.sustain.ui.acquisition;

import org.jspecify.annotations.NullMarked;

/** The Conditions page: how readings drift with wear, and what that does to the failure rate. */
@NullMarked
package org.sustain.ui.conditions;

import org.jspecify.annotations.NullMarked;

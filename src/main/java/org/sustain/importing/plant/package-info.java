/** Starts a project from the tables that a planner has, and adds later exports to its log. */
@Internal
@NullMarked
package org.sustain.importing.plant;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

/** Starts a project from the planner's own files, and adds later exports to its log. */
@NullMarked
package org.sustain.ui.start;

import org.jspecify.annotations.NullMarked;

/** Turns a project into each solver's problem, and joins the answers into one plan. */
@NullMarked
package org.sustain.planning;

import org.jspecify.annotations.NullMarked;

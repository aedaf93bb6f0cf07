/** Edits operations: the units on the System page, and the crews and outages in Settings. */
@NullMarked
package org.sustain.ui.operations;

import org.jspecify.annotations.NullMarked;

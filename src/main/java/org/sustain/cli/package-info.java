/** The command line. It needs no display and never starts JavaFX. */
@NullMarked
package org.sustain.cli;

import org.jspecify.annotations.NullMarked;

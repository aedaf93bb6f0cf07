/** Turns users' tables into a project's parts or into lives to fit. */
@Internal
@NullMarked
package org.sustain.importing;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

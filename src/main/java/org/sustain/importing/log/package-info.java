/** Reads work orders, readings and purchases from a table, as entries for the log. */
@Internal
@NullMarked
package org.sustain.importing.log;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

/** What the search for a strategy has found, and why, in sentences and tables. */
@Internal
@NullMarked
package org.sustain.reports.search;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

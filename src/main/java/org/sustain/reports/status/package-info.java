/** How things stand today, and the log, as sentences and tables. */
@Internal
@NullMarked
package org.sustain.reports.status;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

/** What happens in one run, in sentences. */
@Internal
@NullMarked
package org.sustain.reports.watch;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

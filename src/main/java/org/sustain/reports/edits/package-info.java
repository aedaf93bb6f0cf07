/** What an edit would do, in words. */
@Internal
@NullMarked
package org.sustain.reports.edits;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

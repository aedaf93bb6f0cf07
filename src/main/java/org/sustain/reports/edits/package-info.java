/** What an edit, such as a deletion or a switch of supplier, would do, in words. */
@Internal
@NullMarked
package org.sustain.reports.edits;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

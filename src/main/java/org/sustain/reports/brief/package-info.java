/** The case for a plan, as a review board reads it: figures, alternatives, risks and requests. */
@Internal
@NullMarked
package org.sustain.reports.brief;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

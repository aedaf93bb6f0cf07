/** The dated plan of a project with operations, in sentences and tables. */
@Internal
@NullMarked
package org.sustain.reports.dated;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

/** The Today page: what needs doing, what has changed since the plan was issued, and the log. */
@NullMarked
package org.sustain.ui.today;

import org.jspecify.annotations.NullMarked;

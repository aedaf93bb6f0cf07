/** Edits that reach across a project, such as renaming or deleting a component. */
@Internal
@NullMarked
package org.sustain.editing;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

/** Failure records in the forms that people keep them, read as lives. */
@Internal
@NullMarked
package org.sustain.importing.records;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

/** Tables of components, offers and operations: matching their columns, and reading them in. */
@Internal
@NullMarked
package org.sustain.importing.sheets;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

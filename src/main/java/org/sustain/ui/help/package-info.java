/** The manual, shown in a window of its own from the same Markdown as the docs folder. */
@NullMarked
package org.sustain.ui.help;

import org.jspecify.annotations.NullMarked;

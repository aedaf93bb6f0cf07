/** Charts and tables as files for other programs. Nothing here needs a display. */
@NullMarked
package org.sustain.export;

import org.jspecify.annotations.NullMarked;

/** Each answer in sentences and tables, the same in the window and on the command line. */
@NullMarked
package org.sustain.reports;

import org.jspecify.annotations.NullMarked;

/** Which jobs to group into one shutdown, and when to hold it. */
@NullMarked
package org.sustain.scheduling;

import org.jspecify.annotations.NullMarked;

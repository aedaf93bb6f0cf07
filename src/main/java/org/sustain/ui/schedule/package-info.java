/** The Schedule page: which jobs share a shutdown. */
@NullMarked
package org.sustain.ui.schedule;

import org.jspecify.annotations.NullMarked;

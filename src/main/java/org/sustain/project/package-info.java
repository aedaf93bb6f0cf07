/** The user's document: immutable records, the fields they hold, and the rules they must keep. */
@NullMarked
package org.sustain.project;

import org.jspecify.annotations.NullMarked;

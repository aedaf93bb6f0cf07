/** Reads tables from CSV, xlsx and the clipboard, as people really save them. */
@NullMarked
package org.sustain.tables;

import org.jspecify.annotations.NullMarked;

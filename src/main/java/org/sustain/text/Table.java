package org.sustain.text;

import java.util.List;

/** A table described once, for the window, the command line and exports alike. */
public record Table<R>(String title, List<Column<R>> columns, List<R> rows) {}

/** The Records page: the user's own failures and inspections, and what is fitted to them. */
@NullMarked
package org.sustain.ui.records;

import org.jspecify.annotations.NullMarked;

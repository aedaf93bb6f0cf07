/** The Settings page: units, horizon, calendar, penalties and blackouts. */
@NullMarked
package org.sustain.ui.settings;

import org.jspecify.annotations.NullMarked;

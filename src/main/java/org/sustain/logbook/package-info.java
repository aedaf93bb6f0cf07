/**
 * Carries a project from its start to today: ages, stock and open orders from the log, and dates as
 * times from today. Solvers know nothing of dates, and answers keep the project as it is saved.
 */
@Internal
@NullMarked
package org.sustain.logbook;

import org.jspecify.annotations.NullMarked;
import org.sustain.text.Internal;

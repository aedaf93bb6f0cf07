/**
 * What every page shares: the open project, its history, and the work done in the background. It
 * needs no toolkit.
 */
@NullMarked
package org.sustain.ui.session;

import org.jspecify.annotations.NullMarked;

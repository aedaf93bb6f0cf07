/** The Operations page: the units and their parts, the crews and the outages. */
@NullMarked
package org.sustain.ui.operations;

import org.jspecify.annotations.NullMarked;

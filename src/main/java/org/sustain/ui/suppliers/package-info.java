/** The Suppliers page: who sells each component, and on what terms. */
@NullMarked
package org.sustain.ui.suppliers;

import org.jspecify.annotations.NullMarked;

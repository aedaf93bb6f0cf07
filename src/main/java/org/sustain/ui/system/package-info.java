/** The System page: where each component is fitted, and which positions back each other up. */
@NullMarked
package org.sustain.ui.system;

import org.jspecify.annotations.NullMarked;

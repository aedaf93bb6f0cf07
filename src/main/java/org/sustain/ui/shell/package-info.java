/** The window around the pages: menus, navigation, the welcome page, files and the status bar. */
@NullMarked
package org.sustain.ui.shell;

import org.jspecify.annotations.NullMarked;

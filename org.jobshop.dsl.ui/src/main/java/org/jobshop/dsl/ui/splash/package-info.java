/** What runs before the workbench. Its classes do not start the plug-in, and must use none that does. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.splash;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;

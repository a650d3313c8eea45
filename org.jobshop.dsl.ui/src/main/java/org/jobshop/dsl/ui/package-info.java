/** The Eclipse plug-in. It holds no logic of the language, only adapters to the workbench. */
@Internal
@NullMarked
package org.jobshop.dsl.ui;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;

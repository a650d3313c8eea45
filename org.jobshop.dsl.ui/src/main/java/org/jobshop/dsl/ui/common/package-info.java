/** What every part of the plug-in shares: its jobs, the UI thread and how it finds a spec's file. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.common;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;

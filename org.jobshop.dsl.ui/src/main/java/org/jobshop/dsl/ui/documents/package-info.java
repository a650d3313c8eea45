/** Joins open documents to the editor services. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.documents;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;

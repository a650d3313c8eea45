package org.jobshop.dsl.spec;

import java.util.function.Supplier;

/** A checked spec, and its model. With syntax errors, that is the model of the statements that have none. */
public record LoadedSpec(Spec spec, Supplier<SpecModel> model) {}

package org.jobshop.dsl.limitfile;

import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jobshop.engine.limits.LoadFigures;
import org.jobshop.engine.limits.SpanModel;

/** The models that come with the product. {@code scripts/fit-default-limits} writes their files. */
public final class DefaultModels {
    public static final String FOR_SPECS = "default.limits.json";
    public static final String FOR_LOADS = "loads.limits.json";

    private static final Supplier<SpanModel> FULL = Suppliers.memoize(() -> read(FOR_SPECS));
    private static final Supplier<SpanModel> LOADS = Suppliers.memoize(() -> read(FOR_LOADS));

    private DefaultModels() {}

    public static SpanModel forSpecs() {
        return FULL.get();
    }

    /** Where figures are missing, this is the model that was fitted to the same shops on the essential ones alone. */
    public static SpanModel suiting(LoadFigures figures) {
        return forSpecs().suits(figures) ? forSpecs() : LOADS.get();
    }

    private static SpanModel read(String name) {
        try {
            return ModelReader.read(
                    Resources.toString(Resources.getResource(DefaultModels.class, name), StandardCharsets.UTF_8));
        } catch (IOException | BadModelException brokenInstall) {
            throw new IllegalStateException(brokenInstall);
        }
    }
}

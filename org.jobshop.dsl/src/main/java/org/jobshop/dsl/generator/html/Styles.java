package org.jobshop.dsl.generator.html;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The style sheets, which are copied into each file so that it needs no other. */
final class Styles {
    static final String PAGE = read("page.css") + read("tables.css") + read("print.css");
    static final String CHARTS = read("charts.css");
    /** What the report has beyond the other pages. */
    static final String REPORT = read("risk.css") + read("live-charts.css") + read("dark.css");

    static final String TEARDOWN = read("teardown.css");

    static final String CONTROL_CHART = read("control-chart.css");

    private Styles() {}

    static String read(String name) {
        try {
            return Resources.toString(Resources.getResource(Styles.class, name), StandardCharsets.UTF_8);
        } catch (IOException brokenInstall) {
            throw new UncheckedIOException(brokenInstall);
        }
    }
}

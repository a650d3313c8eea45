package org.jobshop.dsl.ui.harness;

import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.reportBrowser;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWTException;

/** The page in the report view, and its first chart, worked as a user works them. */
public final class ReportPage {
    private static final String CHART = "const chart = document.querySelector('.panels');";

    private ReportPage() {}

    /** Fails as an assertion does while the page is loading, so that it can be repeated. */
    public static Object evaluate(String script) throws Exception {
        return onUi(() -> {
            try {
                return reportBrowser().evaluate(CHART + script);
            } catch (SWTException loading) {
                throw new AssertionError(loading);
            }
        });
    }

    public static double number(String expression) throws Exception {
        if (evaluate("return " + expression) instanceof Number number) {
            return number.doubleValue();
        }
        throw new AssertionError(expression + " is no number yet");
    }

    /** The texts of the chart's shapes that a selector finds. A chart is drawn only while it is in view. */
    public static List<String> texts(String selector) throws Exception {
        Object texts = evaluate("return [...chart.querySelectorAll('" + selector + "')].map(e => e.textContent)");
        return texts instanceof Object[] found
                ? Stream.of(found).map(String::valueOf).toList()
                : List.of();
    }

    public static void scrollToChart() throws Exception {
        evaluate("chart.scrollIntoView({block: 'center'})");
    }

    /** Such as {@code +} or {@code Shift+ArrowRight}. */
    public static void press(String... keys) throws Exception {
        for (String key : keys) {
            evaluate("chart.dispatchEvent(new KeyboardEvent('keydown', {bubbles: true, key: '%s', shiftKey: %b}))"
                    .formatted(key.replace("Shift+", ""), key.startsWith("Shift+")));
        }
    }

    /**
     * Sends an event to the place of a bar's label.
     *
     * @param more properties of the event, in which {@code x} is that place
     */
    public static void mouse(String label, String kind, String type, String more) throws Exception {
        evaluate("""
                const text = [...chart.querySelectorAll('.label')].find(e => e.textContent === '%s');
                const box = text.getBoundingClientRect(), x = box.left + 2;
                text.ownerSVGElement.dispatchEvent(new %s('%s',
                    {bubbles: true, cancelable: true, clientX: x, clientY: box.top + box.height / 2, %s}));
                """.formatted(label, kind, type, more));
    }

    public static void click(String label) throws Exception {
        mouse(label, "MouseEvent", "click", "");
    }

    /** The line above the chart that describes the picked step. */
    public static String picked() throws Exception {
        return String.valueOf(evaluate("return document.querySelector('[role=status]').textContent"));
    }
}

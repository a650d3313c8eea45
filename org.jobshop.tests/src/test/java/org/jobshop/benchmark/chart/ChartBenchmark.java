package org.jobshop.benchmark.chart;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Times a report's chart in two browsers, and prints a Markdown table. See scripts/benchmark-chart. */
public final class ChartBenchmark {
    private static final int WIDTH = 1100;
    private static final int HEIGHT = 850;
    private static final int PATIENCE_SECONDS = 180;
    private static final Pattern RESULT = Pattern.compile("timed:([^;]*);");

    /** Each key must change the picture, or its time would count for nothing. */
    private static final String PROBE = """
            <script>
            addEventListener("load", async () => {
              const frame = () => new Promise(done => requestAnimationFrame(done));
              const chart = document.querySelector(".panels");
              chart.scrollIntoView();
              do { await frame(); } while (!chart.querySelector("path"));
              await frame();
              const load = performance.now(), times = [];
              const keys = [..."cc+", "ArrowLeft", "ArrowRight", ..."++++++", "ArrowRight", "ArrowLeft", ..."------0"];
              let idle = 0;
              for (const key of [...keys, ...keys, ...keys]) {
                const before = chart.firstChild.innerHTML;
                await frame();
                const start = performance.now();
                chart.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
                await frame();
                await frame();
                times.push(performance.now() - start);
                idle += chart.firstChild.innerHTML === before ? 1 : 0;
              }
              times.sort((one, other) => one - other);
              const row = [load, times[times.length >> 1], times[times.length - 1]].map(Math.round).join(" | ");
              console.log(document.title = "timed:" + (idle ? idle + " keys drew nothing" : row) + ";");
            });
            </script>
            """;

    private ChartBenchmark() {}

    /** Takes a report's page, and a folder for its own files. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        Path page = Files.writeString(folder.resolve("timed.html"), Files.readString(Path.of(arguments[0])) + PROBE);
        System.out.println("| Browser | Load (ms) | Median redraw (ms) | Slowest redraw (ms) |\n|---|---|---|---|");
        System.out.println("| Chromium | " + inChromium(page, folder.resolve("profile")) + " |");
        System.out.println("| WebKit | " + inWebKit(page) + " |");
    }

    private static String inChromium(Path page, Path profile) throws IOException, InterruptedException {
        Process chromium = new ProcessBuilder(
                        "chromium",
                        "--headless",
                        // It does not start as root otherwise, and opens only the page that was just written.
                        "--no-sandbox",
                        "--disable-background-networking",
                        "--enable-logging=stderr",
                        "--user-data-dir=" + profile,
                        "--window-size=" + WIDTH + "," + HEIGHT,
                        page.toUri().toString())
                .redirectErrorStream(true)
                .start();
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(chromium::destroy);
        try (BufferedReader log = chromium.inputReader()) {
            return log.lines()
                    .map(RESULT::matcher)
                    .filter(Matcher::find)
                    .map(found -> found.group(1))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("Chromium gave no times."));
        } finally {
            chromium.destroy();
            chromium.waitFor();
        }
    }

    private static String inWebKit(Path page) {
        Display display = new Display();
        Shell shell = new Shell(display);
        shell.setLayout(new FillLayout());
        shell.setSize(WIDTH, HEIGHT);
        Browser browser = new Browser(shell, SWT.NONE);
        CompletableFuture<String> result = new CompletableFuture<>();
        browser.addTitleListener(event -> {
            Matcher found = RESULT.matcher(event.title);
            if (found.find()) {
                result.complete(found.group(1));
            }
        });
        display.timerExec(
                PATIENCE_SECONDS * 1000,
                () -> result.completeExceptionally(new IllegalStateException("WebKit gave no times.")));
        shell.open();
        browser.setUrl(page.toUri().toString());
        while (!result.isDone()) {
            if (!display.readAndDispatch() && !result.isDone()) {
                display.sleep();
            }
        }
        display.dispose();
        return result.join();
    }
}

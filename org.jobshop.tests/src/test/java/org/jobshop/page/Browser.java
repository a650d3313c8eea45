package org.jobshop.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A real browser without a window, worked with real clicks, touches and keys. It looks up no host. */
final class Browser {
    static final String TAB = "\uE004";
    static final String ENTER = "\uE007";
    static final String SHIFT = "\uE008";
    static final String RIGHT = "\uE014";

    private static final Pattern PORT =
            Pattern.compile("(?:BiDi listening on ws://127.0.0.1:|successfully on port )(\\d+)");

    private final String name;
    private final Process process;
    private final Bidi bidi;
    private String tab = "";

    private Browser(String name, List<String> command, Map<String, ?> capabilities, Path home) throws IOException {
        this.name = name;
        Path log = home.resolve("browser.log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().putAll(Map.of("HOME", home.toString(), "TMPDIR", home.toString()));
        process = builder.start();
        try {
            eventually(() -> assertThat(read(log)).containsPattern(PORT));
            bidi = new Bidi(Integer.parseInt(
                    PORT.matcher(read(log)).results().findFirst().orElseThrow().group(1)));
            bidi.send("session.new", Map.of("capabilities", Map.of("alwaysMatch", capabilities)));
            bidi.send("session.subscribe", Map.of("events", List.of("log.entryAdded")));
        } catch (RuntimeException | AssertionError failure) {
            kill();
            throw failure;
        }
    }

    static Browser chromium(Path home) throws IOException {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + home.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return new Browser(
                "Chromium",
                List.of("chromedriver", "--port=0"),
                Map.of("goog:chromeOptions", Map.of("args", flags)),
                home);
    }

    static Browser firefox(Path home) throws IOException {
        Files.writeString(home.resolve("user.js"), "user_pref('network.dns.disabled', true);");
        String either =
                "exec \"$(command -v firefox-esr || command -v firefox)\" --headless --no-remote --profile \"$HOME\" --remote-debugging-port 0";
        return new Browser("Firefox", List.of("sh", "-c", either), Map.of(), home);
    }

    private static String read(Path log) {
        try {
            return Files.readString(log, StandardCharsets.ISO_8859_1);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Repeats a check until it holds. */
    static void eventually(Runnable check) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Bidi.PATIENCE_SECONDS);
        while (System.nanoTime() < end) {
            try {
                check.run();
                return;
            } catch (AssertionError notYet) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
            }
        }
        check.run();
    }

    /** In a new tab, which knows no earlier place. */
    void open(Path page, String suffix, int width) {
        String old = tab;
        tab = bidi.send("browsingContext.create", Map.of("type", "tab"))
                .get("context")
                .asText();
        if (!old.isEmpty()) {
            bidi.send("browsingContext.close", Map.of("context", old));
        }
        inTab("browsingContext.setViewport", Map.of("viewport", Map.of("width", width, "height", 800)));
        go(page, suffix);
    }

    void go(Path page, String suffix) {
        inTab("browsingContext.navigate", Map.of("url", page.toUri() + suffix, "wait", "complete"));
    }

    void reload() {
        inTab("browsingContext.reload", Map.of("wait", "complete"));
    }

    /** Back for -1, forward for 1. */
    void traverse(int delta) {
        inTab("browsingContext.traverseHistory", Map.of("delta", delta));
    }

    private JsonNode inTab(String method, Map<String, ?> parameters) {
        Map<String, Object> all = new HashMap<>(parameters);
        all.put("context", tab);
        return bidi.send(method, all);
    }

    /** The value of an expression, in which {@code $} finds the first match of a selector and {@code $$} all. */
    JsonNode value(String expression) {
        JsonNode outcome = run("(async ($, $$) => JSON.stringify((" + expression + ") ?? null))"
                + "(s => document.querySelector(s), s => [...document.querySelectorAll(s)])");
        return Bidi.parse(outcome.at("/result/value").asText());
    }

    JsonNode run(String script) {
        JsonNode outcome = bidi.send(
                "script.evaluate",
                Map.of("expression", script, "target", Map.of("context", tab), "awaitPromise", true));
        assertThat(outcome.at("/exceptionDetails/text").asText()).isEmpty();
        return outcome;
    }

    double number(String expression) {
        return value(expression).doubleValue();
    }

    List<String> texts(String selector) {
        List<String> texts = new ArrayList<>();
        value("$$(`" + selector + "`).map(each => each.textContent)").forEach(text -> texts.add(text.asText()));
        return texts;
    }

    void click(String selector) {
        press("mouse", "$(`" + selector + "`)", 0);
    }

    void tap(String selector) {
        press("touch", "$(`" + selector + "`)", 0);
    }

    /** The middle of the element of an expression, to which it scrolls if that is out of view. */
    private JsonNode placeOf(String element) {
        return value("""
                await (async element => {
                  const { top, bottom } = element.getBoundingClientRect();
                  if (element.closest("nav")) {
                    element.closest("nav").scrollTo(element.offsetLeft - 20, 0);
                  } else if (top < 50 || bottom > innerHeight) {
                    element.scrollIntoView({ block: "center" });
                  }
                  const box = element.getClientRects()[0];
                  await new Promise(requestAnimationFrame);
                  return [box.x + box.width / 2, box.y + box.height / 2];
                })(%s)""".formatted(element));
    }

    void point(String element) {
        perform("mouse", List.of(move(placeOf(element), 0)));
    }

    /** Presses on the element of an expression, and lets go so many pixels to its right. */
    void press(String pointer, String element, int pixels) {
        JsonNode at = placeOf(element);
        List<Map<String, ?>> actions =
                new ArrayList<>(List.of(move(at, 0), Map.of("type", "pointerDown", "button", 0)));
        if (pixels != 0) {
            actions.addAll(List.of(move(at, pixels / 2), move(at, pixels)));
        }
        actions.add(Map.of("type", "pointerUp", "button", 0));
        perform(pointer, actions);
    }

    private void perform(String pointer, List<Map<String, ?>> actions) {
        perform(Map.of(
                "type", "pointer", "id", pointer, "parameters", Map.of("pointerType", pointer), "actions", actions));
    }

    private static Map<String, ?> move(JsonNode at, int pixels) {
        return Map.of(
                "type",
                "pointerMove",
                "x",
                at.get(0).asInt() + pixels,
                "y",
                at.get(1).asInt());
    }

    /** One key after another; from a {@link #SHIFT} on, that is held. */
    void type(String keys) {
        List<Map<String, String>> actions = new ArrayList<>();
        for (String key : keys.split("")) {
            actions.add(Map.of("type", "keyDown", "value", key));
            if (!key.equals(SHIFT)) {
                actions.add(Map.of("type", "keyUp", "value", key));
            }
        }
        if (keys.contains(SHIFT)) {
            actions.add(Map.of("type", "keyUp", "value", SHIFT));
        }
        perform(Map.of("type", "key", "id", "keys", "actions", actions));
    }

    private void perform(Map<String, ?> source) {
        inTab("input.performActions", Map.of("actions", List.of(source)));
    }

    /** On A4, with the page's own margins. */
    Path print(Path pdf) throws IOException {
        JsonNode printed = inTab(
                "browsingContext.print", Map.of("page", Map.of("width", 21.0, "height", 29.7), "background", true));
        return Files.write(pdf, Base64.getDecoder().decode(printed.get("data").asText()));
    }

    List<String> scriptErrors() {
        return bidi.scriptErrors();
    }

    void kill() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    @Override
    public String toString() {
        return name;
    }
}

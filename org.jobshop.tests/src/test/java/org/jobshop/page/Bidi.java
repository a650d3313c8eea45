package org.jobshop.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A connection by WebDriver BiDi. Selenium would need geckodriver for Firefox, which Debian does not have. */
final class Bidi implements WebSocket.Listener {
    static final ObjectMapper JSON = new ObjectMapper();
    static final int PATIENCE_SECONDS = 120;

    private final Map<Integer, CompletableFuture<JsonNode>> answers = new ConcurrentHashMap<>();
    private final List<String> scriptErrors = new CopyOnWriteArrayList<>();
    private final StringBuilder message = new StringBuilder();
    private final WebSocket socket;
    private int commands;

    Bidi(int port) {
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://127.0.0.1:" + port + "/session"), this)
                .join();
    }

    JsonNode send(String method, Map<String, ?> parameters) {
        CompletableFuture<JsonNode> answer = new CompletableFuture<>();
        answers.put(++commands, answer);
        socket.sendText(
                        JSON.valueToTree(Map.of("id", commands, "method", method, "params", parameters))
                                .toString(),
                        true)
                .join();
        JsonNode reply = answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        if (reply.has("error")) {
            throw new AssertionError(
                    method + " failed: " + reply.path("message").asText());
        }
        return reply.get("result");
    }

    /** What the pages have thrown and not caught. */
    List<String> scriptErrors() {
        return scriptErrors;
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        message.append(part);
        if (last) {
            JsonNode json = parse(message.toString());
            message.setLength(0);
            if (json.has("id")) {
                answers.remove(json.get("id").intValue()).complete(json);
            } else if (json.at("/params/type").asText().equals("javascript")) {
                scriptErrors.add(json.at("/params/text").asText());
            }
        }
        from.request(1);
        return null;
    }

    static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}

package org.jobshop.dsl.importing;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jobshop.dsl.results.Json;
import org.jobshop.engine.shop.Unit;

/** Finds the operations in a JSON schedule. */
final class JsonEntries {
    private static final JsonMapper READER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // What editing by hand leaves behind.
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    private JsonEntries() {}

    /** A table's title may look like a comment, so the first line that is none decides. */
    static boolean isJson(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                .findFirst()
                .filter(line -> line.startsWith("{"))
                .isPresent();
    }

    static List<Entry> read(String text, Unit unit) throws BadFileException {
        JsonNode root = parse(text);
        String format = root.path("format").asText(Json.format("schedule"));
        if (!format.equals(Json.format("schedule"))) {
            throw new BadFileException("This file's format is " + format + ", but this version verifies "
                    + Json.format("schedule") + ". Give a schedule.json or a schedule.csv.");
        }
        String written = root.path("unit").asText(unit.word());
        if (!written.equals(unit.word())) {
            throw new BadFileException("The schedule counts in " + written + ", but the spec in " + unit.word()
                    + ". Convert its times, or give the spec that it was made for.");
        }
        if (!root.path("operations").isArray()) {
            throw new BadFileException(
                    "There is no \"operations\" list. Start from the output of: jobshop schedule --format json");
        }
        List<Entry> entries = new ArrayList<>();
        for (JsonNode operation : root.path("operations")) {
            Map<String, String> cells = new HashMap<>();
            operation
                    .properties()
                    .forEach(cell -> cells.put(cell.getKey(), cell.getValue().asText("")));
            entries.add(new Entry("operation " + (entries.size() + 1) + " of the list", cells));
        }
        return entries;
    }

    private static JsonNode parse(String text) throws BadFileException {
        try {
            return READER.readTree(text);
        } catch (JsonProcessingException malformed) {
            JsonLocation at = malformed.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new BadFileException("The JSON is broken or cut short" + place
                    + ". Look there for a missing comma, quote or bracket, or a key given twice.");
        }
    }
}

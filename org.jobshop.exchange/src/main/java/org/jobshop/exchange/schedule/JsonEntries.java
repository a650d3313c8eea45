package org.jobshop.exchange.schedule;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.planfile.PlanReader;
import org.jobshop.engine.model.Unit;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Sheet;
import org.jobshop.exchange.table.TableFile;
import org.jspecify.annotations.Nullable;

/** Finds the operations in a JSON schedule. */
final class JsonEntries {
    private JsonEntries() {}

    /** @param people by the number of each operation that has that list */
    record Document(List<Entry> entries, Map<Integer, List<Entry>> people, Optional<String> zone) {}

    /** A table's title may look like a comment, so the first line that is none decides. */
    static boolean isJson(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                .findFirst()
                .filter(line -> line.startsWith("{"))
                .isPresent();
    }

    /** Reads one operation at a time, so that a large file needs little memory. */
    static Document read(String text, Unit unit, List<String> keys, Conventions conventions) throws BadFileException {
        Map<String, String> root = new HashMap<>();
        Optional<Sheet> operations = Optional.empty();
        Map<Integer, List<Entry>> people = new HashMap<>();
        try (JsonParser json = PlanReader.parser(text)) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && key.equals("operations")) {
                    operations = Optional.of(new Sheet(keys, conventions, JsonEntries::placeOf));
                    fill(operations.get(), keys, json, people);
                } else if (json.currentToken() != JsonToken.VALUE_NULL
                        && (key.equals("format") || key.equals("unit") || key.equals("zone"))) {
                    root.put(key, Entry.shown(json.getValueAsString("")));
                }
                json.skipChildren();
            }
            if (json.nextToken() != null) {
                throw broken(json.currentTokenLocation());
            }
        } catch (IOException malformed) {
            throw broken(malformed instanceof JsonProcessingException found ? found.getLocation() : null);
        }
        String format = root.getOrDefault("format", Json.format("schedule"));
        if (!format.equals(Json.format("schedule"))) {
            throw new BadFileException("This file's format is " + format + ", but this version verifies "
                    + Json.format("schedule") + ". Give a schedule.json or a schedule.csv.");
        }
        String written = root.getOrDefault("unit", unit.word());
        if (!written.equals(unit.word())) {
            throw new BadFileException("The schedule counts in " + written + ", but the spec in " + unit.word()
                    + ". Convert its times, or give the spec that it was made for.");
        }
        List<Entry> entries = operations
                .orElseThrow(() -> new BadFileException(
                        "There is no \"operations\" list. Start from the output of: jobshop schedule --format json"))
                .entries();
        return new Document(entries, people, Optional.ofNullable(root.get("zone")));
    }

    private static String placeOf(int operation) {
        return "operation " + operation + " of the list";
    }

    private static void fill(Sheet sheet, List<String> keys, JsonParser json, Map<Integer, List<Entry>> people)
            throws IOException, BadFileException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (sheet.entries().size() == TableFile.MOST_ROWS) {
                throw BadFileException.tooLarge("The count of operations", TableFile.MOST_ROWS, "Split the spec.");
            }
            List<String> values = new ArrayList<>(Collections.nCopies(keys.size(), ""));
            boolean object = json.isExpectedStartObjectToken();
            for (String key = object ? json.nextFieldName() : null; key != null; key = json.nextFieldName()) {
                json.nextToken();
                if (json.isExpectedStartArrayToken() && key.equals(StaffCells.PEOPLE) && keys.contains(key)) {
                    int number = sheet.entries().size() + 1;
                    Sheet stints = StaffCells.sheet(placeOf(number), sheet.conventions());
                    fill(stints, StaffCells.COLUMNS, json, people);
                    people.put(number, stints.entries());
                } else if (keys.contains(key)) {
                    values.set(keys.indexOf(key), textOf(json));
                }
                json.skipChildren();
            }
            json.skipChildren();
            sheet.add(values);
        }
    }

    /** A fraction counts by its value, however many zeros its digits or its exponent have. */
    private static String textOf(JsonParser json) throws IOException {
        try {
            return json.currentToken() == JsonToken.VALUE_NUMBER_FLOAT
                    ? json.getDecimalValue().stripTrailingZeros().toString()
                    : json.getValueAsString("");
        } catch (NumberFormatException | ArithmeticException beyondAnyRange) {
            return json.getText();
        }
    }

    private static BadFileException broken(@Nullable JsonLocation at) {
        String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        return new BadFileException("The JSON is broken or cut short" + place
                + ". Look there for a missing comma, quote or bracket, or a key given twice.");
    }
}

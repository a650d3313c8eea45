package org.jobshop.dsl.planfile;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Unit;

/**
 * The plain values of one JSON object, and the line on which it starts. A null counts as no value.
 *
 * @param people those of an operation
 */
record Item(int line, Map<String, String> values, List<Item> people) {
    private static final BigDecimal MOST = BigDecimal.valueOf(2 * Capacity.MAX_TICKS);
    private static final int MOST_DECIMALS = 1000;

    static Item at(JsonParser json) {
        return new Item(json.currentTokenLocation().getLineNr(), new HashMap<>(), new ArrayList<>(0));
    }

    /** Takes the value at which the parser stands, and passes over a list or an object. */
    void take(String key, JsonParser json) throws IOException {
        if (json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL) {
            values.put(key, json.getText());
        }
        json.skipChildren();
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    /** Empty text if there is none. */
    String text(String key) {
        return Normalizer.normalize(values.getOrDefault(key, ""), Normalizer.Form.NFC);
    }

    String required(String key) throws BadPlanException {
        if (!has(key)) {
            throw fault(key, "is missing");
        }
        return text(key);
    }

    BigDecimal number(String key) throws BadPlanException {
        BigDecimal number;
        try {
            number = new BigDecimal(required(key).strip());
        } catch (NumberFormatException noNumber) {
            throw fault(key, "is no number");
        }
        if (number.abs().compareTo(MOST) > 0 || Math.abs((long) number.scale()) > MOST_DECIMALS) {
            throw fault(key, "is out of range");
        }
        return number;
    }

    long ticks(String key, Unit unit) throws BadPlanException {
        if (unit.exactTicks(number(key)).abs().compareTo(MOST) > 0) {
            throw fault(key, "is out of range");
        }
        return unit.nearestTicks(number(key));
    }

    OptionalLong ticksIfAny(String key, Unit unit) throws BadPlanException {
        return has(key) ? OptionalLong.of(ticks(key, unit)) : OptionalLong.empty();
    }

    LocalDateTime date(String key) throws BadPlanException {
        try {
            return LocalDateTime.parse(required(key).strip().replace(' ', 'T'));
        } catch (DateTimeException noDate) {
            throw fault(key, "is no date and time such as 2027-01-04 06:00");
        }
    }

    BadPlanException fault(String key, String predicate) {
        return new BadPlanException("is damaged: in the entry from line " + line + ", \"" + key + "\" " + predicate);
    }
}

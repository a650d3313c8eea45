package org.jobshop.dsl.results;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes JSON with the same bytes on every platform. */
public final class Json {
    /** How every document starts. */
    public static final String OPENING = "{\n  \"format\": \"jobshop-";

    private static final MathContext MEANINGFUL_DIGITS = new MathContext(12);

    private Json() {}

    /** A new document, which names its kind and the version of its layout. */
    public static ObjectNode document(String kind) {
        return JsonNodeFactory.instance.objectNode().put("format", format(kind));
    }

    public static String format(String kind) {
        return "jobshop-" + kind + "/1";
    }

    /** Drops the noise in a computed value's last digits. */
    public static BigDecimal number(double value) {
        return BigDecimal.valueOf(value).round(MEANINGFUL_DIGITS).stripTrailingZeros();
    }

    public static String text(JsonNode document) {
        try {
            return Writing.WRITER.writeValueAsString(document) + "\n";
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Apart, because the writer is slow to make and many runs write no JSON. */
    private static final class Writing {
        private static final DefaultIndenter INDENTER = new DefaultIndenter("  ", "\n");
        private static final ObjectWriter WRITER = JsonMapper.builder()
                .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build()
                .writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                                .withArrayEmptySeparator(""))
                        .withObjectIndenter(INDENTER)
                        .withArrayIndenter(INDENTER));
    }
}

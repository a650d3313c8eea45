package org.jobshop.dsl.generator.results;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;

/** A step's people in one cell of a table: {@code Ann as Setter from 0 h to 1 h, Bob as Operator}. */
public final class StaffText {
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(?!.*\\b(?:as|from)\\b)\\p{L}[\\p{L}\\p{N}_ .-]{0,80}(?<! )");

    private StaffText() {}

    /** Times are left out for somebody who works on it from its start to its end. */
    public static String of(Shop shop, Placement step, UnaryOperator<String> spelling) {
        Clock clock = Clock.of(shop);
        return step.staff().stream()
                .map(stint -> written(
                                spelling.apply(shop.people().get(stint.person()).name())) + " as "
                        + written(spelling.apply(
                                shop.resources().get(stint.skill()).name()))
                        + (stint.from() == step.start() && stint.to() == step.end()
                                ? ""
                                : " from " + clock.written(stint.from()) + " to " + clock.writtenEnd(stint.to())))
                .collect(Collectors.joining(", "));
    }

    private static String written(String name) {
        return PLAIN.matcher(name).matches() ? name : Names.quoted(name);
    }
}

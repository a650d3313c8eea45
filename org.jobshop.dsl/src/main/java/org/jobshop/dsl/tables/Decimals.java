package org.jobshop.dsl.tables;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jobshop.dsl.tables.Conventions.DecimalSign;

/** Tells from a table's other numbers, or else from its delimiter, what {@code 1,250} or {@code 1.250} is. */
final class Decimals {
    private static final Pattern FIRST_NUMBER =
            Pattern.compile("([-+]?[0-9]{0,30}+[.,][0-9.,]{1,60}+)[\\h\\p{L}]*+\\.?");
    private static final Pattern TWO_SIGNS = Pattern.compile("[.,][0-9]++[.,]");

    private final Optional<DecimalSign> given;
    private final boolean loneSignIsDecimal;
    private final String delimiter;
    private final Set<DecimalSign> shown = EnumSet.noneOf(DecimalSign.class);
    private boolean thousands;

    /** The delimiter is empty text where there is none. */
    Decimals(Optional<DecimalSign> given, boolean loneSignIsDecimal, String delimiter) {
        this.given = given;
        this.loneSignIsDecimal = loneSignIsDecimal;
        this.delimiter = delimiter;
    }

    void learn(String cell) {
        Matcher number = FIRST_NUMBER.matcher(cell);
        if (number.matches()) {
            WrittenNumber.of(number.group(1)).shows().ifPresent(sign -> {
                shown.add(sign);
                thousands |= TWO_SIGNS.matcher(cell).find();
            });
        }
    }

    /** The number's own sign, in a kind of table where that is the decimal one until something says otherwise. */
    Optional<DecimalSign> presumedFor(String number) {
        return Optional.of(signIn(number))
                .filter(own -> loneSignIsDecimal && given.isEmpty() && !thousands)
                .filter(own -> own == DecimalSign.POINT || !delimiter.equals(","));
    }

    private static DecimalSign signIn(String number) {
        return number.contains(",") ? DecimalSign.COMMA : DecimalSign.POINT;
    }

    /** For a number that reads in two ways; empty if nothing settles it. */
    Optional<DecimalSign> signOf(String number) {
        boolean semicolons = delimiter.equals(";");
        if (given.isPresent()) {
            return given;
        }

        if (!shown.isEmpty()) {
            return shown.stream().findFirst().filter(sign -> shown.size() == 1);
        }
        // A spreadsheet separates by semicolons where the comma is its decimal sign.
        return Optional.of(signIn(number)).filter(sign -> semicolons == (sign == DecimalSign.COMMA));
    }
}

package org.jobshop.dsl.ui.importing;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a dialog calls each of the command's flags and their values. The readers' messages name the flags. */
public enum Flag {
    UNIT("Unit of times", "seconds=seconds", "minutes=minutes", "hours=hours"),
    START("Plan starts"),
    DATES(
            "Dates",
            "dmy=day first",
            "mdy=month first",
            "ymd=year first",
            "serial=46391 is a date",
            "none=46391 is a time"),
    DECIMAL("Decimal sign", "point=point, as in 1.5", "comma=comma, as in 1,5"),
    CLOCK("1:30 means", "hm=90 minutes", "ms=90 seconds"),
    ENCODING("Encoding"),
    SHEET("Only these sheets"),
    HIDDEN_ROWS("Hidden rows", "include=read them", "skip=leave them out"),
    MACHINE_LISTS("M1, M2 in a cell", "split=a choice of machines", "whole=one name"),
    STATUS("Order statuses"),
    INSTANCE("Benchmark instance"),
    FILL_DOWN("An empty part is the one above it"),
    COLUMN("Columns"),
    LIVE("Read the tables in place");

    private static final Pattern WRITTEN = Pattern.compile("(\\b[Gg]ive |\\b[Ll]eave out |, as in |(?<![^ ]))--("
            + Stream.of(values()).map(Flag::word).collect(Collectors.joining("|"))
            + ")\\b(?: seconds, minutes or hours| \"(.*?)\"(?=[ .,;]|$)| (\\w+=[\\w-]*\\w|windows-[0-9]+|"
            + Stream.of(values()).flatMap(flag -> flag.side(0).stream()).collect(Collectors.joining("|"))
            + ")\\b)?");

    private final String label;
    private final String choices;

    /** Each choice is the flag's value, an equals sign and the dialog's words, in the order of the reader's enum. */
    Flag(String label, String... choices) {
        this.label = label;
        this.choices = String.join("\n", choices);
    }

    String label() {
        return label;
    }

    List<String> choices() {
        return side(1);
    }

    private List<String> side(int side) {
        return choices.lines().map(choice -> choice.split("=", 2)[side]).toList();
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * A reader's message, with the dialog's fields in place of the flags.
     *
     * @param roles whether the dialog has a choice of role on each column, and no field for them all
     */
    public static String inPlainWords(String message, boolean roles) {
        return WRITTEN.matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement(verb(found.group(1)) + field(found, roles)));
    }

    private static String verb(String written) {
        return switch (written) {
            case "Give " -> "Choose ";
            case "give " -> "choose ";
            case "Leave out " -> "Clear ";
            case "leave out " -> "clear ";
            case ", as in " -> ". For example, choose ";
            default -> written;
        };
    }

    private static String field(MatchResult found, boolean roles) {
        Flag flag = valueOf(found.group(2).toUpperCase(Locale.ROOT).replace('-', '_'));
        String value = Objects.requireNonNullElse(found.group(3), Objects.toString(found.group(4), ""));
        if (flag == COLUMN && roles && value.contains("=")) {
            String[] pair = value.split("=", 2);
            return "the role “" + ColumnGrid.labelOf(pair[0]) + "” for "
                    + (pair[1].equals("HEADING") ? "its column" : pair[1]);
        }
        int choice = flag.side(0).indexOf(value);
        return "“" + flag.label
                + (value.isEmpty()
                        ? ""
                        : ": " + (choice < 0 ? value : flag.choices().get(choice))) + "”";
    }
}

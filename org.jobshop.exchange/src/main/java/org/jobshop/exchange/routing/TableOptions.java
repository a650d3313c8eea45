package org.jobshop.exchange.routing;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.model.TableOption;
import org.jobshop.dsl.problems.Cause;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Unit;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions;
import org.jobshop.exchange.table.Conventions.ClockForm;
import org.jobshop.exchange.table.Conventions.DateForm;
import org.jobshop.exchange.table.Conventions.DecimalSign;
import org.jobshop.exchange.table.Conventions.HiddenRows;

/** The block of a {@code table} line says what the flags of {@code import} say. This translates both ways. */
final class TableOptions {
    private static final Set<String> REPEATABLE = Set.of("sheet", "column", "status");
    private static final String WORD = "[\\w-]*\\w";
    /** As the readers' messages write a flag. A heading may have quotes in it. */
    private static final Pattern FLAG = Pattern.compile("(?<![^ ])--(?:"
            + "(?<pair>column|status) (?:\"(?<quoted>.*?=.*?)\"(?=[ .,;]|$)|(?<bare>\\w+=[\\w-]*\\w))"
            + "|sheet (?<sheet>\".*?\")(?=[ .,;]|$)"
            + "|encoding (?<encoding>" + WORD + ")"
            + "|(?<key>dates|decimal|clock|unit|hidden-rows|machine-lists) (?<value>dmy|mdy|ymd|serial|none|point|comma|hm|ms|seconds, minutes or hours|include|skip|split|whole)\\b"
            + "|(?<alone>fill-down|column|sheet|dates|decimal|clock|unit|status)\\b)");

    private TableOptions() {}

    static SpecImport.Options of(org.jobshop.dsl.model.Table line) throws BadFileException {
        Map<String, List<TableOption>> given =
                line.getOptions().stream().collect(Collectors.groupingBy(TableOption::getKey));
        for (TableOption option : line.getOptions()) {
            if (!REPEATABLE.contains(option.getKey())
                    && given.getOrDefault(option.getKey(), List.of()).size() > 1) {
                throw new BadFileException("'" + option.getKey() + "' is given twice. Keep one.");
            }
        }
        Function<String, List<String>> all = key -> given.getOrDefault(key, List.of()).stream()
                .map(option -> (option.getSubject() == null ? "" : subjectOf(option) + "=") + option.getValue())
                .toList();
        return new SpecImport.Options(
                new Conventions(
                        choice(all.apply("dates"), DateForm.class),
                        choice(all.apply("decimal"), DecimalSign.class),
                        choice(all.apply("clock"), ClockForm.class),
                        choice(all.apply("hidden"), HiddenRows.class),
                        encoding(all.apply("encoding")),
                        all.apply("sheet"),
                        all.apply("column")),
                choice(all.apply("unit"), Unit.class),
                Optional.empty(),
                given.containsKey("fill"),
                Status.told(all.apply("status").stream()
                        .filter(status -> !status.startsWith("="))
                        .toList()),
                choice(all.apply("lists"), SpecImport.ListReading.class),
                Optional.empty());
    }

    private static String subjectOf(TableOption option) {
        return option.getKey().equals("column")
                ? Names.unquoted(option.getSubject().strip())
                : option.getSubject();
    }

    private static <T extends Enum<T>> Optional<T> choice(List<String> words, Class<T> kind) {
        return words.stream().findFirst().map(word -> Enum.valueOf(kind, word.toUpperCase(Locale.ROOT)));
    }

    private static Optional<Charset> encoding(List<String> names) throws BadFileException {
        try {
            return names.stream().findFirst().map(Charset::forName);
        } catch (IllegalArgumentException unknown) {
            throw new BadFileException(
                    "There is no encoding named " + names.get(0) + ". Give one such as --encoding windows-1252.");
        }
    }

    /** After a space, the block for these options; empty text if there are none. */
    static String block(SpecImport.Options options, List<String> sheets, List<String> columns, boolean ofRoutings) {
        Conventions told = options.conventions();
        List<String> block = new ArrayList<>();
        sheets.forEach(sheet -> block.add("sheet " + Names.quoted(sheet)));
        columns.forEach(column -> block.add(pair("column", column)));
        BiConsumer<String, Optional<? extends Enum<?>>> add = (key, value) ->
                value.ifPresent(found -> block.add(key + " " + found.name().toLowerCase(Locale.ROOT)));
        add.accept("unit", options.unit());
        add.accept("dates", told.dates());
        add.accept("decimal", told.decimal());
        add.accept("clock", told.clock());
        add.accept("hidden", told.hiddenRows().filter(any -> !sheets.isEmpty()));
        add.accept("lists", options.machineLists().filter(any -> ofRoutings));
        told.encoding()
                .filter(any -> sheets.isEmpty())
                .ifPresent(encoding -> block.add("encoding " + Names.quoted(encoding.name())));
        new TreeMap<>(options.statuses())
                .forEach((word, status) ->
                        block.add(pair("status", word + "=" + status.word().replace("on ", ""))));
        if (options.fillDown()) {
            block.add("fill down");
        }
        return block.isEmpty() ? "" : " { " + String.join("  ", block) + " }";
    }

    /** A reader's message, with each flag as an option. The options that are complete are its fixes. */
    static Problem problem(ProblemKind kind, String file, String message) {
        List<String> fixes = new ArrayList<>();
        Matcher flags = FLAG.matcher(message);
        StringBuilder words = new StringBuilder(file + ": ");
        while (flags.find()) {
            String option = optionFor(flags);
            boolean named = flags.group("alone") != null && !option.equals("fill down");
            flags.appendReplacement(words, Matcher.quoteReplacement(named ? "'" + option + "'" : "{ " + option + " }"));
            if (option.startsWith("unit ")) {
                Stream.of(Unit.MINUTES, Unit.HOURS, Unit.SECONDS)
                        .forEach(unit -> fixes.add("{ unit " + unit.word() + " }"));
            } else if (!named && !option.matches(".*\"(HEADING|WORD)\".*")) {
                fixes.add("{ " + option + " }");
            }
            if (option.startsWith("status ") && !option.contains("\"WORD\"")) {
                Stream.of("complete", "cancelled", "hold")
                        .forEach(meaning -> fixes.add("{ " + option.replaceFirst("\\w+$", meaning) + " }"));
            }
        }
        return kind.saying(flags.appendTail(words).toString())
                .because(Cause.IN_TABLE, fixes.stream().distinct().toArray(String[]::new));
    }

    private static String optionFor(Matcher flag) {
        if (flag.group("pair") != null) {
            return pair(flag.group("pair"), Objects.requireNonNullElse(flag.group("quoted"), flag.group("bare")));
        } else if (flag.group("sheet") != null) {
            return "sheet " + flag.group("sheet");
        } else if (flag.group("encoding") != null) {
            return "encoding " + Names.quoted(flag.group("encoding"));
        } else if (flag.group("key") != null) {
            return flag.group("key").replace("-rows", "").replace("machine-", "") + " " + flag.group("value");
        }
        return flag.group("alone").replace('-', ' ');
    }

    private static String pair(String key, String both) {
        int sign = key.equals("column") ? both.indexOf('=') : both.lastIndexOf('=');
        return key.equals("column")
                ? "column " + both.substring(0, sign) + " " + Names.quoted(both.substring(sign + 1))
                : "status " + Names.quoted(both.substring(0, sign)) + " " + both.substring(sign + 1);
    }
}

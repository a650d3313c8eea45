package org.jobshop.dsl.problems;

import java.util.Locale;

/** The kinds of diagnostic. Scripts rely on their codes, so none is ever renamed. */
public enum ProblemKind {
    SYNTAX(Severity.ERROR),
    UNKNOWN_NAME(Severity.ERROR),
    DUPLICATE(Severity.ERROR),
    CODE_MISMATCH(Severity.ERROR),
    PRECEDENCE_CYCLE(Severity.ERROR),
    INCLUDE_CYCLE(Severity.ERROR),
    BAD_VALUE(Severity.ERROR),
    EMPTY_ROUTE(Severity.ERROR),
    EMPTY_SPEC(Severity.ERROR),
    NEVER_FITS(Severity.ERROR),
    TOO_LARGE(Severity.ERROR),
    UNREADABLE(Severity.ERROR),
    BAD_MODEL(Severity.ERROR),
    BAD_PLAN(Severity.ERROR),
    UNSTATED_UNIT(Severity.ERROR),
    STEP_ORDER(Severity.ERROR),
    NO_ORDER(Severity.ERROR),
    UNUSED_CALENDAR(Severity.ERROR),
    BAD_TABLE(Severity.ERROR),
    NO_CALENDAR(Severity.ERROR),
    ORDER_AGAINST_NUMBERS(Severity.WARNING),
    UNORDERED_STEP(Severity.WARNING),
    BEGUN_EARLY(Severity.WARNING),
    OVERLOADED(Severity.WARNING),
    MISPLACED_ATTRIBUTE(Severity.WARNING),
    NO_HORIZON(Severity.WARNING),
    NO_NOW(Severity.WARNING),
    NO_END_TIME(Severity.WARNING),
    UNKNOWN_FAMILY(Severity.WARNING),
    SHOULD_HAVE_ENDED(Severity.WARNING),
    NO_EFFECT(Severity.WARNING),
    GONE(Severity.WARNING),
    OVERTAKEN(Severity.WARNING),
    NOT_COVERED(Severity.WARNING),
    WITHIN_LAPSED(Severity.WARNING),
    TABLE_DOUBT(Severity.WARNING),
    TABLE_NOTE(Severity.INFO),
    UNUSED_MACHINE(Severity.INFO);

    private final Severity severity;

    ProblemKind(Severity severity) {
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Problem saying(String message) {
        return new Problem(this, severity, message, IssueData.NONE);
    }
}

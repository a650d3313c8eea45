package org.jobshop.dsl.problems;

/** What a quick fix needs to know where a diagnostic's code is not enough. Unlike codes, causes are not published. */
public enum Cause {
    OTHER,
    /** The first error in an included file, shown on the include. The values are its file's identity and its offset. */
    IN_INCLUDED_FILE,
    /** It is in a table, and shown on the table's line. Each value is an option in braces, or declarations, to add. */
    IN_TABLE,
    /** Each value is a clear way to write the marked text. The first says what the language's rules make of it. */
    AMBIGUOUS,
    /** The marked statement cannot take effect. */
    IDLE_STATEMENT,
    /** The marked clause or attribute cannot hold, and may be removed. */
    SURPLUS,
    /** The value is the identity of the file that has bare times and no unit. */
    UNSTATED_UNIT,
    /** The clocks skip or repeat the marked time. Each value is a clear time to put in its place. */
    UNCLEAR_TIME,
    STEP_ORDER,
    NO_ORDER,
    UNUSED_CALENDAR,
    MISPLACED_ATTRIBUTE,
    REVERSED_RANGE,
    OPEN_BRACE,
    UNQUOTED_NAME,
    /** Each value is a text to put in place of the marked one. An empty one removes it. */
    MISSPELT
}

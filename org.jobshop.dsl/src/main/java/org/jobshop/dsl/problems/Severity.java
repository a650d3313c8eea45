package org.jobshop.dsl.problems;

import java.util.Locale;

/** Only an error keeps a spec from being planned. */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.jobshop.dsl.assist;

import java.util.regex.Pattern;
import org.jobshop.dsl.ide.Edit;

/**
 * Something to type.
 *
 * @param edit for a template, its text has blanks such as <code>${name}</code>, and <code>${cursor}</code> for the
 *     cursor's last place; its further lines are not yet indented to the first
 */
public record Proposal(Kind kind, String label, String detail, Edit edit) {
    public static final Pattern BLANK = Pattern.compile("\\$\\{([^}]*)}");
    public static final String CURSOR = "cursor";

    /** In the order in which they are listed. */
    public enum Kind {
        NAME,
        CODE,
        FILE,
        KEYWORD,
        TEMPLATE
    }
}

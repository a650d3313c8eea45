package org.jobshop.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.jobshop.dsl.drawing.Labels;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.syntax.Lines;

/** Shows diagnostics as compilers do: the place and the message, the line, and carets under the token. */
final class DiagnosticText {
    private static final int CONTEXT = 80;

    private DiagnosticText() {}

    static void print(List<Diagnostic> diagnostics, Terminal terminal) {
        diagnostics.forEach(diagnostic -> {
            terminal.line(diagnostic.file() + ":" + diagnostic.line() + ":" + diagnostic.column() + ": "
                    + diagnostic.severity().word() + ": " + diagnostic.message() + " [" + diagnostic.code() + "]");
            if (diagnostic.length() > 0) {
                excerpt(diagnostic.source().lines(), diagnostic, terminal);
            }
        });
    }

    private static void excerpt(Lines lines, Diagnostic diagnostic, Terminal terminal) {
        String line = lines.text(lines.line(diagnostic.offset()));
        int start = Math.min(line.length(), diagnostic.offset() - lines.offset(diagnostic.line(), 1));
        int limit = Math.min(line.length(), start + CONTEXT);
        String before = line.substring(Math.max(0, start - CONTEXT), start);
        String token = line.substring(start, Math.min(limit, start + diagnostic.length()));
        String indent = before.codePoints()
                .mapToObj(letter -> letter == '\t' ? "\t" : " ".repeat(Labels.width(Character.toString(letter))))
                .collect(Collectors.joining());
        terminal.line(before + line.substring(start, limit));
        terminal.line(indent + "^".repeat(Math.max(1, Labels.width(token))));
    }
}

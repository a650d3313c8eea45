package org.jobshop.dsl.spec;

import java.nio.file.Path;
import org.jobshop.dsl.problems.Severity;

/**
 * A problem and its place.
 *
 * @param line from 1, as is the column
 * @param offset in chars from the start of the text, as is the length
 */
public record Diagnostic(
        Path file, int line, int column, int offset, int length, Severity severity, String code, String message) {}

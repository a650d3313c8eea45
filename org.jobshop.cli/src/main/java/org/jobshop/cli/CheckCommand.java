package org.jobshop.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jobshop.dsl.results.Json;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Lists the mistakes in specs.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Specs or OR-Library files.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        ObjectNode json = Json.document("check");
        ArrayNode diagnostics = json.putArray("diagnostics");
        int status = Exit.DONE;
        for (Path file : files) {
            status = Math.max(status, guarded(file, path -> check(path, diagnostics)));
        }
        if (format.json()) {
            out().document(Json.text(json));
        }
        return status;
    }

    private int check(Path file, ArrayNode diagnostics) {
        Spec spec = ShopLanguage.instance().read(file);
        if (format.json()) {
            spec.diagnostics().forEach(diagnostic -> describe(diagnostic, diagnostics.addObject()));
        } else if (spec.diagnostics().isEmpty()) {
            err().line(file + ": no problems");
        } else {
            DiagnosticText.print(spec, diagnostic -> true, out());
        }
        return spec.hasErrors() ? Exit.FAULTY_INPUT : Exit.DONE;
    }

    private static void describe(Diagnostic diagnostic, ObjectNode json) {
        json.put("file", diagnostic.file().toString())
                .put("line", diagnostic.line())
                .put("column", diagnostic.column())
                .put("severity", diagnostic.severity().word())
                .put("code", diagnostic.code())
                .put("message", diagnostic.message());
    }
}

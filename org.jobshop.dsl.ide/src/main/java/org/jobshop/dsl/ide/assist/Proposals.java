package org.jobshop.dsl.ide.assist;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.jobshop.dsl.formatting.Spacing;
import org.jobshop.dsl.ide.assist.Proposal.Kind;
import org.jobshop.dsl.ide.editing.OpenSpec;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.lowering.Zones;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.scoping.Targets;
import org.jobshop.dsl.spec.IncludePaths;
import org.jobshop.dsl.syntax.Gap;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.syntax.Role;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Tokens;
import org.jobshop.engine.model.Code;

/** What the grammar allows at the cursor, with the names that are in scope there. */
public final class Proposals {
    private final OpenSpec spec;
    private final Prefix prefix;
    private final Surroundings around;
    private final List<Proposal> found = new ArrayList<>();
    private final Set<String> offered = new HashSet<>();

    private Proposals(OpenSpec spec, Prefix prefix) {
        this.spec = spec;
        this.prefix = prefix;
        around = new Surroundings(spec, spec.reading().gapAt(prefix.start()));
    }

    /** Names first, then codes, keywords and templates. */
    public static List<Proposal> at(OpenSpec spec, int offset) {
        return Prefix.at(spec.text(), offset)
                .map(prefix -> new Proposals(spec, prefix).collect())
                .orElse(List.of());
    }

    private List<Proposal> collect() {
        // On a new line, a statement is likelier than more of the one before.
        boolean newLine = Spacing.startsLine(spec.text(), prefix.start());
        around.gap().options().stream()
                .sorted(Comparator.comparing(option -> option.role().opensStatement() != newLine))
                .forEach(this::addFor);
        found.sort(Comparator.comparing(Proposal::kind));
        return found;
    }

    private void addFor(Gap.Option option) {
        Role role = option.role();
        if (option.kind().equals(Token.WORD)) {
            addNames(role);
        } else if (option.kind().equals("(") && role.element().equals("Operation")) {
            addNextCodes();
        } else if (option.kind().equals(Token.TEXT) && role.feature().equals("file")) {
            addFiles(
                    switch (role.element()) {
                        case "Include" -> "shop";
                        case "Table" -> "csv|tsv|txt|xlsx|xlsm";
                        default -> "json";
                    });
        } else if (option.kind().equals(Token.TEXT) && role.element().equals("Zone")) {
            addZones();
        } else if (!role.isName() && Character.isLowerCase(option.kind().charAt(0))) {
            add(Kind.KEYWORD, option.kind(), "", option.kind());
            Templates.ALL.stream()
                    .filter(template -> template.rule().equals(role.opens()))
                    .forEach(template -> add(Kind.TEMPLATE, template.keyword(), template.purpose(), template.text()));
        }
    }

    private void addNames(Role role) {
        if (role.reference().isPresent()) {
            addTargets(role.reference().get());
        } else if (role.element().equals("StepReference")) {
            around.routesForStep().forEach(this::addSteps);
        } else if (role.element().equals("Skill")) {
            around.index().skills().names().forEach(skill -> addName(skill, "skill"));
        } else if (role.element().equals("FixedRoute")) {
            around.routesOfOrder().forEach(route -> addName(route.routing().getName(), "route"));
        }
    }

    private void addTargets(EReference reference) {
        Targets targets = Targets.of(around.index(), reference);
        for (String name : targets.names()) {
            Named target = targets.named(name).orElseThrow();
            addName(
                    name,
                    target instanceof Machine machine && Units.of(machine).size() == 1
                            ? (machine.isSupplier() ? "supplier " : "machine ")
                                    + around.index().machines().number(machine)
                            : Targets.kindOf(target));
        }
    }

    private void addName(String name, String detail) {
        add(Kind.NAME, Names.written(name), detail, Names.written(name));
    }

    private void addSteps(RouteIndex route) {
        for (int step = 0; step < route.operations().size(); step++) {
            String name = route.operations().get(step).getName();
            String on = route.machine(step)
                    .map(machine -> "on " + Names.written(machine.getName()))
                    .orElse("");
            if (name != null) {
                add(Kind.NAME, Names.writtenStep(name), on, Names.writtenStep(name));
            }
            if (name == null || prefix.typed().startsWith("(")) {
                route.rightCode(step).ifPresent(code -> addCode(code, on));
            }
        }
    }

    /** One for each machine, or only for the one that the line goes on to name. */
    private void addNextCodes() {
        SpecIndex index = around.index();
        List<Machine> machines =
                machineAhead().map(List::of).orElse(index.machines().members());
        around.part()
                .ifPresent(part -> machines.forEach(machine -> addCode(
                        new Code(index.machines().number(machine), index.parts().number(part), around.stepsBefore()),
                        "on " + Names.written(machine.getName()))));
    }

    private Optional<Machine> machineAhead() {
        String rest = spec.text().substring(prefix.end(), Spacing.endOfLine(spec.text(), prefix.end()));
        return Tokens.of(rest).stream()
                .takeWhile(token -> !token.is("takes"))
                .dropWhile(token -> !token.is("on"))
                .skip(1)
                .findFirst()
                .flatMap(name ->
                        Targets.of(around.index(), Literals.CHOICE__MACHINE).named(Names.read(name.text())))
                .flatMap(named -> Members.machines(named).stream().findFirst());
    }

    private void addCode(Code code, String detail) {
        add(Kind.CODE, code.toString(), detail, code.toString());
    }

    private void addZones() {
        addZone(Zones.ofComputer().getId(), "this computer's");
        Zones.usual().forEach(zone -> addZone(zone, ""));
    }

    private void addZone(String zone, String detail) {
        add(Kind.NAME, Names.quoted(zone), detail, Names.quoted(zone));
    }

    private void addFiles(String extensions) {
        String typed = prefix.typed().replaceFirst("^\"", "");
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        File[] files = IncludePaths.resolve(spec.file().toAbsolutePath(), folder + ".")
                .map(path -> path.toFile().listFiles(file -> file.getName().matches("(?i).*\\.(" + extensions + ")")))
                .orElse(new File[0]);
        Path own = IncludePaths.identity(spec.file());
        Stream.of(files)
                .filter(file -> !IncludePaths.identity(file.toPath()).equals(own))
                .map(file -> folder + file.getName())
                .sorted()
                .forEach(name -> add(Kind.FILE, Names.quoted(name), "", Names.quoted(name)));
    }

    private void add(Kind kind, String label, String detail, String text) {
        Proposal proposal = new Proposal(kind, label, detail, prefix.replacedBy(text));
        if (proposal.fits(prefix.typed()) && offered.add(kind + text)) {
            found.add(proposal);
        }
    }
}

package org.jobshop.dsl.ide.fixes;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jobshop.dsl.formatting.Edit;
import org.jobshop.dsl.formatting.Spacing;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.Steps;
import org.jobshop.dsl.model.Choice;
import org.jobshop.dsl.model.Clause;
import org.jobshop.dsl.model.FixedRoute;
import org.jobshop.dsl.model.Include;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Needs;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.model.StepReference;
import org.jobshop.dsl.model.Uses;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.scoping.Targets;
import org.jobshop.dsl.spec.IncludePaths;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.syntax.Statement;
import org.jobshop.dsl.syntax.Word;

/** For a name that stands for nothing: the nearest that does, or a declaration of it. */
final class NameFixes {
    /** For each kind that can be declared in a line: its rule, and what follows its name. */
    private record Declaration(String rule, String body) {}

    private static final Map<String, Declaration> DECLARATIONS = Map.of(
            "machine",
            new Declaration("Machine", ""),
            "supplier",
            new Declaration("Supplier", ""),
            "resource",
            new Declaration("SharedResource", ""),
            "material",
            new Declaration("Material", " { stock 0 }"),
            "family",
            new Declaration("Families", ""),
            "priority",
            new Declaration("Priority", " 2"),
            "calendar",
            new Declaration("Calendar", " { mon .. fri 08:00 .. 16:00 }"));

    private static final int MOST_PEOPLE = 5;

    private NameFixes() {}

    static Stream<Fix> of(Site site) {
        Word word = site.word().orElse(null);
        if (word == null) {
            return Stream.empty();
        } else if (word.role().reference().isPresent()) {
            return ofReference(site, word.role().reference().get());
        }
        return switch (word.role().element()) {
            case "StepReference" -> ofStep(site);
            case "FixedRoute" -> ofRoute(site);
            case "Operation" -> ofMachineNumber(site);
            default -> ofFile(site);
        };
    }

    /** For a name that may have gone, only a slip of the finger is worth mending. */
    static Stream<Fix> nearest(Site site) {
        return site.word()
                .flatMap(word -> word.role().reference())
                .map(reference ->
                        Nearest.slipOf(
                                        Names.read(site.marked()),
                                        Targets.of(site.index(), reference).names())
                                .stream()
                                .map(found -> site.changeTo(Names.written(found))))
                .orElseGet(() -> site.element(StepReference.class).isPresent() ? ofStep(site) : Stream.empty());
    }

    static Stream<Fix> ofFile(Site site) {
        return site.element(Include.class).map(Include::getFile).stream()
                .flatMap(written -> IncludePaths.resolve(site.spec().file(), written)
                        .filter(Files::notExists)
                        .flatMap(missing -> IncludePaths.nearest(
                                missing, written, site.spec().file()))
                        .stream())
                .map(found -> site.changeTo(Names.quoted(found)));
    }

    private static Stream<Fix> ofReference(Site site, EReference reference) {
        Targets targets = Targets.of(site.index(), reference);
        String name = Names.read(site.marked());
        Stream<Fix> nearest =
                Nearest.of(name, targets.names()).stream().map(found -> site.changeTo(Names.written(found)));
        Stream<Fix> declared = targets.kinds().stream()
                .filter(kind -> DECLARATIONS.containsKey(kind) && isFree(site, kind, name))
                .map(kind -> declare(
                        site,
                        kind.equals("machine") && takesDays(site) ? "supplier" : kind,
                        (kind.equals("machine") ? new NewMachine(site).number() : "") + Names.written(name)));
        Optional<Fix> otherKeyword = otherKeyword(site, reference, name);
        if (otherKeyword.isPresent()) {
            return otherKeyword.stream();
        }
        Stream<Fix> added = reference.equals(Literals.USES__RESOURCE)
                ? Stream.concat(declared, givenAsSkill(site, name))
                : declared;
        return Nearest.slipOf(name, targets.names()).isPresent()
                ? Stream.concat(nearest, added)
                : Stream.concat(added, nearest);
    }

    /** Only a supplier does. */
    private static boolean takesDays(Site site) {
        return site.element(Choice.class)
                .map(Choice::getTime)
                .filter(Members::isInDays)
                .isPresent();
    }

    /** A step uses people and tools, and needs materials. */
    private static Optional<Fix> otherKeyword(Site site, EReference reference, String name) {
        boolean uses = reference.equals(Literals.USES__RESOURCE);
        String meant = uses ? "needs" : "uses";
        return site.element(Clause.class)
                .filter(clause -> clause instanceof Needs
                        || (clause instanceof Uses use
                                && clause.eContainer() instanceof Choice
                                && !use.isSetupOnly()
                                && use.getPercent() == null))
                .filter(clause -> Targets.of(site.index(), uses ? Literals.NEEDS__MATERIAL : Literals.USES__RESOURCE)
                        .named(name)
                        .isPresent())
                .map(clause -> NodeModelUtils.getNode(clause).getOffset())
                .map(offset -> site.fix(
                        "Change to " + meant + " " + site.marked(),
                        new Edit(offset, (uses ? "uses" : "needs").length(), meant)));
    }

    /** One fix for each of the first few people in this file. */
    private static Stream<Fix> givenAsSkill(Site site, String name) {
        String skill = Names.written(name);
        return site.spec().reading().statements().stream()
                .filter(statement -> statement.is("Person") && isFree(site, "resource", name))
                .limit(MOST_PEOPLE)
                .map(person -> site.fix(
                        "Give " + person.name().orElseThrow().text() + " the skill " + skill,
                        person.members().stream()
                                .filter(member -> member.is("Skills"))
                                .findFirst()
                                .map(skills -> Edit.insert(skills.end(), ", " + skill))
                                .orElseGet(() -> person.hasBraces()
                                        ? Edit.insert(
                                                person.words()
                                                        .get(person.head().size())
                                                        .token()
                                                        .end(),
                                                " skills " + skill + " ")
                                        : Edit.insert(person.end(), " { skills " + skill + " }"))));
    }

    private static boolean isFree(Site site, String kind, String name) {
        SpecIndex index = site.index();
        boolean machine = Stream.of(index.machines(), index.counted(), index.people())
                .anyMatch(roster -> roster.named(name).isPresent());
        boolean other = Stream.of(index.groups(), index.resources(), index.people())
                .anyMatch(roster -> roster.named(name).isPresent());
        return !name.isBlank() && !(kind.equals("machine") && other) && !(kind.equals("resource") && machine);
    }

    private static Stream<Fix> ofStep(Site site) {
        StepReference reference = site.element(StepReference.class).orElseThrow();
        return Steps.routesOf(site.index(), reference).stream()
                .filter(route -> route.find(reference).isEmpty())
                .flatMap(route -> route.nearest(reference).stream())
                .distinct()
                .map(site::changeTo);
    }

    private static Stream<Fix> ofRoute(Site site) {
        List<String> names = site.element(FixedRoute.class).flatMap(Members::owner).flatMap(site.index()::lot).stream()
                .flatMap(lot -> lot.partRoutes().stream())
                .map(RouteIndex::routing)
                .filter(Route.class::isInstance)
                .map(route -> route.getName())
                .toList();
        return Nearest.of(Names.read(site.marked()), names).stream().map(found -> site.changeTo(Names.written(found)));
    }

    private static Stream<Fix> ofMachineNumber(Site site) {
        Operation operation = site.element(Operation.class).orElseThrow();
        return Steps.routeAround(site.index(), operation)
                .flatMap(route -> route.writtenCode(route.operations().indexOf(operation)))
                .filter(code -> code.machine() > 0 && isFree(site, "machine", "M" + code.machine()))
                .filter(code ->
                        site.index().machines().named("M" + code.machine()).isEmpty())
                .map(code -> declare(site, "machine", code.machine() + " M" + code.machine()))
                .stream();
    }

    private static Fix declare(Site site, String kind, String name) {
        Declaration declaration = DECLARATIONS.getOrDefault(kind, new Declaration("", ""));
        String line = kind + " " + name + declaration.body();
        List<Statement> file = site.spec().reading().statements();
        Optional<Statement> sibling = file.stream()
                .filter(statement -> statement.is(declaration.rule()))
                .max(Comparator.comparingInt(Statement::offset));
        Statement user = site.statements().get(0);
        Edit edit = sibling.map(last -> site.lineAfter(last, line))
                .orElseGet(() -> site.lineBefore(user, line + Spacing.lineEnd(site.text())));
        String title = "Declare " + kind + " " + name;
        if (!kind.equals("machine") && !kind.equals("supplier")) {
            return site.fix(title, edit);
        }
        NewMachine machine = new NewMachine(site);
        return site.fix(
                title + machine.warning(),
                machine.wouldRenumberIncludedAt(edit.offset())
                        ? site.lineAfter(file.get(file.size() - 1), line)
                        : edit);
    }
}

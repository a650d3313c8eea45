package org.jobshop.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jobshop.dsl.formatting.Edit;
import org.jobshop.dsl.formatting.Spacing;
import org.jobshop.dsl.ide.editing.Change;
import org.jobshop.dsl.ide.editing.Location;
import org.jobshop.dsl.model.Clause;
import org.jobshop.dsl.model.ClosedDays;
import org.jobshop.dsl.model.Demand;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Period;
import org.jobshop.dsl.model.Uses;
import org.jobshop.dsl.spec.SourceFile;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.syntax.Statement;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Word;

/** Removes, moves or adds one small thing, as the problem's message advises. */
final class TidyFixes {
    private TidyFixes() {}

    /** Of an attribute or a clause. Which of two declarations should go is not obvious. */
    static Stream<Fix> removeRepeat(Site site) {
        Optional<Word> word = site.word();
        if (word.filter(found -> found.role().element().equals("GroupMember") || isListedAgain(site, found))
                .isPresent()) {
            return Stream.of(removeWithComma(site, word.get()));
        }
        if (word.isEmpty() || site.statement().hasBraces() || site.statement().is("Include")) {
            return Stream.empty();
        }
        return word.get().role().opensStatement()
                ? Stream.of(
                        remove(site, site.statement().offset(), site.statement().end()))
                : site.element(Clause.class).stream().map(clause -> remove(site, clause));
    }

    private static boolean isListedAgain(Site site, Word skill) {
        List<Word> words = site.statement().words();
        return skill.role().element().equals("Skill")
                && words.subList(1, words.indexOf(skill)).stream()
                        .anyMatch(earlier -> Names.read(earlier.token().text())
                                .equals(Names.read(skill.token().text())));
    }

    /** A comment between the two stays. */
    private static Fix removeWithComma(Site site, Word name) {
        List<Word> words = site.statement().words();
        Token comma = words.get(words.indexOf(name) - 1).token();
        return site.fix(
                "Remove '" + name.token().text() + "'",
                Edit.between(comma.offset(), comma.end(), ""),
                site.removal(name.token().offset(), name.token().end()));
    }

    static Stream<Fix> removeIdle(Site site) {
        Stream<Fix> holdThroughout =
                site
                        .element(Uses.class)
                        .filter(uses -> uses.isSetupOnly() && !site.marked().equals("uses"))
                        .stream()
                        .map(uses -> remove(
                                site,
                                NodeModelUtils.findNodesForFeature(uses, Literals.USES__SETUP_ONLY)
                                        .get(0)
                                        .getOffset(),
                                NodeModelUtils.getNode(uses).getEndOffset()));
        return Stream.concat(holdThroughout, site.element(Clause.class).stream().map(idle -> remove(site, idle)));
    }

    static Stream<Fix> removeSurplus(Site site) {
        return site.element(Clause.class)
                .map(clause -> Stream.of(remove(site, clause)))
                .orElseGet(() -> removeStatement(site));
    }

    static Stream<Fix> removeStatement(Site site) {
        return Stream.of(
                remove(site, site.statement().offset(), site.statement().end()));
    }

    static Stream<Fix> removeInclude(Site site) {
        return site.statements().stream()
                .filter(statement -> statement.is("Include"))
                .map(include -> remove(site, include.offset(), include.end()));
    }

    private static Fix remove(Site site, EObject element) {
        INode node = NodeModelUtils.getNode(element);
        return remove(site, node.getOffset(), node.getEndOffset());
    }

    private static Fix remove(Site site, int from, int to) {
        return site.fix("Remove '" + Word.joined(wordsIn(site, from, to)) + "'", site.removal(from, to));
    }

    private static List<Word> wordsIn(Site site, int from, int to) {
        return site.statement().words().stream()
                .filter(word -> from <= word.token().offset() && word.token().end() <= to)
                .toList();
    }

    static Stream<Fix> swapRange(Site site) {
        return Stream.of(site.element(Period.class), site.element(Demand.class), site.element(ClosedDays.class))
                .flatMap(Optional::stream)
                .map(range -> {
                    int end = NodeModelUtils.getNode(range).getEndOffset();
                    String[] ends =
                            Word.joined(wordsIn(site, site.offset(), end)).split("\\.\\.", 2);
                    String swapped = ends[1].strip() + " .. " + ends[0].strip();
                    return site.fix(
                            "Change to " + swapped,
                            Edit.between(site.offset(), end, site.commentLines(site.offset(), end) + swapped));
                });
    }

    /** Makes an attribute belong to what stands before it on its line. */
    static Stream<Fix> giveToNeighbour(Site site) {
        return switch (site.marked()) {
            case "cost" -> Stream.of(site.changeTo("at cost"));
            case "vary" -> Stream.of(giveToMachine(site));
            default -> Stream.empty();
        };
    }

    private static Fix giveToMachine(Site site) {
        Statement vary = site.statement();
        String written = site.text().substring(vary.offset(), vary.end());
        String before = site.text().substring(0, vary.offset()).stripTrailing();
        return site.fix(
                "Move '" + written + "' between the machine's braces",
                before.endsWith("}")
                        ? Edit.between(
                                before.length() - 1, vary.end(), (before.endsWith(" }") ? "" : " ") + written + " }")
                        : Edit.between(vary.offset(), vary.end(), "{ " + written + " }"));
    }

    static Optional<Fix> placeAttribute(Site site) {
        String text = site.text();
        int from = text.substring(0, site.offset()).stripTrailing().length();
        return Optional.of(site.fix(
                "Put '" + site.marked() + "' on a line of its own",
                Edit.between(from, site.offset(), Spacing.newLine(text, site.offset()))));
    }

    static Stream<Fix> useCalendar(Site site) {
        String choice = "calendar " + site.marked();
        List<Change.Replacement> replacements = new ArrayList<>();
        for (Machine machine : site.index().all(Machine.class)) {
            SourceFile file = site.spec().model().sourceOf(machine);
            Statement statement = site.spec()
                    .part(file)
                    .reading()
                    .statementsAt(NodeModelUtils.getNode(machine).getOffset())
                    .get(0);
            replacements.add(
                    statement.hasBraces()
                            ? new Change.Replacement(
                                    new Location(
                                            file,
                                            statement
                                                    .words()
                                                    .get(statement.head().size())
                                                    .token()
                                                    .end(),
                                            0),
                                    " " + choice + " ")
                            : new Change.Replacement(new Location(file, statement.end(), 0), " { " + choice + " }"));
        }
        return Stream.of(new Fix("Give every machine " + choice, () -> Change.of(replacements)));
    }

    static Stream<Fix> addHorizon(Site site) {
        return site.statements().stream()
                .filter(statement -> statement.is("MixBlock"))
                .map(mix -> site.fix("Add a horizon of 40 h", site.lineBefore(mix, "horizon 40 h")));
    }
}

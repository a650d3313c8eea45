package org.jobshop.engine.solver.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Declaration;
import org.jobshop.engine.model.Declaration.Kind;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.NoPlanException.Clashing;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.solver.Progress;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.search.SearchResult;
import org.jobshop.engine.solver.search.ShopSearch;
import org.jobshop.engine.timing.Faults;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * Looks into a shop for which the search found no plan. Work that nothing fixed depends on can always come later, so it
 * searches again without that, and if it still fails, leaves out declarations for as long as it keeps failing (Junker's
 * QuickXplain).
 */
public final class ConflictFinder {
    // Each of the many searches on an excerpt gets this effort, enough to reach the proof on a small one.
    private static final double EFFORT = 0.15;
    private static final int MOST_NAMED = 20;
    private static final int MOST_FOR_EVERYTHING = 2_000;
    private static final Set<Kind> OF_A_LOT = EnumSet.of(
            Kind.PIN,
            Kind.STARTED,
            Kind.UNBROKEN,
            Kind.WITHIN,
            Kind.BLOCKS,
            Kind.TEARDOWN,
            Kind.STEP_RELEASE,
            Kind.RELEASE);

    private final ShopSearch search;
    private final SearchResult failed;
    private final TaskModel model;
    private final Shop shop;
    private final Run run;
    private final List<Declaration> suspects;

    public ConflictFinder(ShopSearch search, SearchResult failed, Run run) {
        this.search = search;
        this.failed = failed;
        model = failed.board().model;
        shop = model.shop;
        // Only a cancel ends these searches early: the run's own time is used up, and a plan is still wanted.
        this.run = run.withProgress(Progress.NONE)
                .withStop(StopRule.effort(EFFORT).or(run.stop().cancellation()));
        suspects = Declarations.of(shop, lotsThatMatter());
    }

    /** A board of the whole shop with all that is fixed placed, if the lots that matter have a plan on their own. */
    public Optional<PartialSchedule> feasibleBeginning() {
        Excerpt excerpt = new Excerpt(shop, suspects);
        SearchResult attempt = search.any(TaskModel.of(excerpt.shop()), run);
        if (!attempt.isFeasible()) {
            return Optional.empty();
        }
        PartialSchedule begun = new PartialSchedule(model);
        PartialSchedule small = attempt.board();
        for (int position = 0; position < small.placed.size; position++) {
            Task task = small.model.tasks[small.placed.order[position]];
            int id = model.firstOf(excerpt.lots.get(task.lot), task.route)
                    + task.id
                    - small.model.firstOf(task.lot, task.route);
            if (model.isCoupled() && small.model.isCoupled()) {
                begun.placed.wishes[id] = small.placed.wishes[task.id].withPieces(0);
            }
            begun.place(model.tasks[id], small.placed.options[task.id]);
        }
        return Optional.of(begun);
    }

    /** Whether it is certain that no plan exists, and the words for it. */
    public record Verdict(boolean proved, NoPlanException exception) {}

    public Verdict explain() {
        List<Declaration> candidates = hasPlan(suspects) ? everything() : suspects;
        if (candidates.isEmpty() || hasPlan(candidates)) {
            return new Verdict(
                    failed.proved(),
                    new NoPlanException("No plan was found: in the best attempt, " + Faults.first(failed.board())
                            + ". Give that step more room, or raise the effort."));
        }
        List<Declaration> clash = needed(List.of(), false, withFewerTies(candidates));
        Excerpt excerpt = new Excerpt(shop, clash);
        SearchResult attempt = search.any(TaskModel.of(excerpt.shop()), run);
        // A lot that is left out could have taken a changeover off another, and a pause could have bridged a longest
        // wait.
        // Then the excerpt proves nothing.
        boolean proved = failed.proved()
                || (attempt.proved()
                        && clash.stream()
                                .noneMatch(each -> each.kind() == Kind.CHANGEOVERS || each.kind() == Kind.WITHIN));
        int failing = attempt.isFeasible() ? Task.NONE : excerpt.lots.get(Faults.firstTask(attempt.board()).lot);
        List<Clashing> all = worded(clash, failing);
        return new Verdict(
                proved,
                new NoPlanException(
                        proved,
                        proved ? "No plan exists, because these clash:" : "No plan was found that keeps all of these:",
                        all.subList(0, Math.min(MOST_NAMED, all.size())),
                        (all.size() > MOST_NAMED ? "There are " + (all.size() - MOST_NAMED) + " more. " : "")
                                + (attempt.isFeasible() ? "" : "With them, " + Faults.first(attempt.board()) + ". ")
                                + (all.size() > 1 ? "Change or remove one of them" : "Change or remove it")
                                + (proved ? "." : ", or raise the effort.")));
    }

    /** By kind; but where the list will be cut, what is said of the lot that fails comes first. */
    private List<Clashing> worded(List<Declaration> clash, int failing) {
        Set<Integer> named = clash.stream()
                .filter(each -> OF_A_LOT.contains(each.kind()))
                .map(Declaration::owner)
                .collect(Collectors.toSet());
        // What is said of a part's stock covers all the lots that make it.
        Set<Integer> made = clash.stream()
                .filter(each -> each.kind() == Kind.MATERIAL)
                .flatMap(each ->
                        shop.materials().get(each.owner()).part().stream().boxed())
                .collect(Collectors.toSet());
        List<Declaration> shown = clash.stream()
                .filter(each -> each.kind() != Kind.LOT
                        || !(named.contains(each.owner())
                                || made.contains(shop.partOf(each.owner()).number())))
                .toList();
        Comparator<Declaration> failingFirst = Comparator.comparing(
                each -> !(shown.size() > MOST_NAMED && OF_A_LOT.contains(each.kind()) && each.owner() == failing));
        ConflictWords words = new ConflictWords(shop);
        return shown.stream()
                .sorted(failingFirst.thenComparing(Declaration.ORDER))
                .map(each -> new Clashing(each, words.of(each)))
                .toList();
    }

    /** For when other lots matter after all, through their families. None if the shop is too large to search so often. */
    private List<Declaration> everything() {
        return model.open.length > MOST_FOR_EVERYTHING
                ? List.of()
                : Declarations.of(shop, IntStream.range(0, model.lots()).boxed().collect(Collectors.toSet()));
    }

    /** A short search may fail on many ties by chance, and would blame them. Those of lots that are free to wait go first. */
    private List<Declaration> withFewerTies(List<Declaration> candidates) {
        Set<Integer> faulty = Faults.tasks(failed.board()).map(task -> task.lot).collect(Collectors.toSet());
        List<Declaration> fewer = candidates.stream()
                .filter(each -> (each.kind() != Kind.WITHIN && each.kind() != Kind.BLOCKS)
                        || faulty.contains(each.owner())
                        || !shop.lots().get(each.owner()).facts().isEmpty())
                .toList();
        return fewer.size() < candidates.size() && !hasPlan(fewer) ? fewer : candidates;
    }

    /** The candidates that, with those taken as given, leave no plan. Each is needed for that. */
    private List<Declaration> needed(List<Declaration> given, boolean grown, List<Declaration> candidates) {
        if (grown && !hasPlan(given)) {
            return List.of();
        }
        if (candidates.size() <= 1 || run.stop().reached(0)) {
            return candidates;
        }
        List<Declaration> first = candidates.subList(0, candidates.size() / 2);
        List<Declaration> ofSecond =
                needed(joined(given, first), true, candidates.subList(first.size(), candidates.size()));
        return joined(needed(joined(given, ofSecond), !ofSecond.isEmpty(), first), ofSecond);
    }

    private static List<Declaration> joined(List<Declaration> some, List<Declaration> more) {
        List<Declaration> all = new ArrayList<>(some);
        all.addAll(more);
        return all;
    }

    private boolean hasPlan(List<Declaration> declarations) {
        return search.any(TaskModel.of(new Excerpt(shop, declarations).shop()), run)
                .isFeasible();
    }

    /** Those with facts, pins, faults or hours that may run out, and all that they wait for. */
    private Set<Integer> lotsThatMatter() {
        Set<Integer> lots = new TreeSet<>();
        Set<Integer> faulty = Faults.tasks(failed.board()).map(task -> task.id).collect(Collectors.toSet());
        for (Task task : model.tasks) {
            if (task.pinned || task.state.begun() || mayRunOut(task, faulty)) {
                lots.add(task.lot);
            }
        }
        Map<Integer, List<Integer>> before = shop.lotArcs().stream()
                .collect(Collectors.groupingBy(
                        arc -> arc.to().lot(),
                        Collectors.mapping(arc -> arc.from().lot(), Collectors.toList())));
        if (lots.stream().anyMatch(this::takesStock)) {
            IntStream.range(0, model.lots()).filter(model::stocks).forEach(lots::add);
        }
        List<Integer> open = new ArrayList<>(lots);
        while (!open.isEmpty()) {
            before.getOrDefault(open.remove(open.size() - 1), List.of()).stream()
                    .filter(lots::add)
                    .forEach(open::add);
        }
        return lots;
    }

    private boolean takesStock(int lot) {
        return IntStream.range(model.graph.lotBegin(lot), model.graph.lotEnd(lot))
                .anyMatch(task -> model.materialsOf(task).length > 0);
    }

    private boolean mayRunOut(Task task, Set<Integer> faulty) {
        return faulty.contains(task.id)
                || Stream.of(model.options[task.id]).anyMatch(option -> {
                    OpenHours hours = option.setupHours();
                    long longest = hours.longestStretch(hours.settled());
                    return longest == 0 || (task.operation.unbroken() && longest < option.ticks());
                });
    }
}

package org.jobshop.engine.solver.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.solver.Workers;
import org.jobshop.engine.solver.classic.DispatchRule;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.solver.classic.Priority;
import org.jobshop.engine.solver.classic.ShopDispatcher;
import org.jobshop.engine.solver.search.Anchors;
import org.jobshop.engine.solver.search.Found;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.solver.search.Score;
import org.jobshop.engine.solver.search.SearchContext;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** The schedule that the annealing starts from: the best of a given plan, of every dispatching rule, and of one that is tuned by trial. */
public final class InitialSchedules {
    // Dispatching a task against timing it.
    private static final long WORK_PER_TASK = 60;
    private static final int JOBS = 2;
    // Tuning pays in large shops, where the annealing gets few trials for each task.
    private static final int TASKS_PER_TUNING = 2;
    // Where moves are cheap, the annealing makes better use of the work.
    private static final int QUICK_TASKS_PER_TUNING = 20;
    // Its share of the run grows from the one to the other between these numbers of tasks.
    private static final double LEAST_TUNING = 0.15;
    private static final double MOST_TUNING = 0.5;
    private static final double LARGE = 3000;
    private static final double VERY_LARGE = 20_000;
    // A trial of a coupled shop's annealing is nearly as dear as a dispatch.
    private static final double COUPLED_TUNING = 0.5;
    // The share of the rounds that dispatch the whole shop, and the most of a schedule that the others keep.
    private static final double WHOLE_ROUNDS = 0.25;
    private static final double MOST_KEPT = 0.7;
    private static final double[] CHANGEOVER_RELUCTANCES = {0, 3, 10, 100};

    /** By the true score. */
    public final Found best;

    /** By a score that counts a missed pin as lateness, since the annealing can mend that. */
    public final Found promising;

    private final SearchContext context;
    private final TaskModel model;
    private final Outlook outlook;
    private final Goal goal;
    private final Workers workers;
    private final PartialSchedule begun;
    private final List<PartialSchedule> boards;
    private final int[] quickest;
    private final int[] balanced;
    /** What the first rule's schedule took. */
    private long firstWork;

    /** Every schedule goes on from what {@code begun} holds. */
    public InitialSchedules(SearchContext context, PartialSchedule begun) {
        this.context = context;
        this.begun = begun;
        outlook = context.outlook();
        goal = context.goal();
        workers = context.workers();
        model = begun.model;
        best = new Found(model);
        promising = new Found(model);
        boards = Stream.generate(() -> new PartialSchedule(model)).limit(JOBS).toList();
        quickest = ShopDispatcher.quickestRoutes(model);
        balanced = BalancedRoutes.of(model, quickest);
    }

    /** Makes at least one schedule, and more until one meets the bound or the run is stopped. */
    public void make(List<Placement> given, boolean quickMoves) {
        if (!given.isEmpty()) {
            new GivenPlan(new Anchors(model, given, 0), outlook).lay(boards.get(0), this::offer);
        }
        tryRules();

        if (goal.objective != Objective.MAKESPAN) {
            tune(workers.random(), quickMoves ? QUICK_TASKS_PER_TUNING : TASKS_PER_TUNING);
        }
    }

    /** One schedule, for a shop that has no feasible one. */
    public void makeAny() {
        dispatch(boards.get(0), quickest, Priority.of(DispatchRule.FCFS, outlook));
        offer(boards.get(0));
    }

    Score offer(PartialSchedule board) {
        Score score = goal.score(board);
        Score softened = goal.softened(score, outlook.meanSpan);
        best.offer(board.placed, score);
        promising.offer(board.placed, softened);
        return softened;
    }

    public boolean goesOn() {
        return context.goesOn(best);
    }

    private void tryRules() {
        List<Priority> rules = new ArrayList<>();
        // The rules for due dates come first, for a run that is stopped at once.
        Stream.of(DispatchRule.values()).forEach(rule -> rules.add(0, Priority.of(rule, outlook)));
        int standard = rules.size();
        long work = WORK_PER_TASK * model.open.length;
        if (goal.objective == Objective.MAKESPAN) {
            Arrays.stream(CHANGEOVER_RELUCTANCES).forEach(each -> rules.add(Priority.workLeft(outlook, each)));
        }
        for (int next = 0; next < rules.size() && (next == 0 || goesOn()); next += JOBS) {
            int first = next;
            IntFunction<int[]> routes = job -> first + job < standard ? quickest : balanced;
            List<PartialSchedule> filled = workers.uncountedRound(Math.min(JOBS, rules.size() - next), work, turn -> {
                PartialSchedule board = boards.get(turn.job());
                dispatch(board, routes.apply(turn.job()), rules.get(first + turn.job()));
                return board;
            });
            firstWork = next == 0 ? filled.get(0).work() : firstWork;
            for (int job = 0; job < filled.size(); job++) {
                PartialSchedule board = filled.get(job);
                offer(board);
                if (board.faults() > 0) {
                    int[] taken = keeping(routes.apply(job), begun.placed, begun.placed.size);
                    ShopDispatcher.refillForPins(board, begun.placed.size, taken, outlook, rules.get(first + job));
                    offer(board);
                }
            }
        }
    }

    /**
     * Varies a recipe, and keeps the changes that help. Later rounds keep more and more of the best schedule's beginning,
     * so that each part of the period gets the recipe that suits it.
     */
    private void tune(SplittableRandom random, int tasksPerRound) {
        int size = promising.sequence.size;
        // Looking for people takes most of the time, and how much depends on how scarce they are.
        long workPerTask = model.isCoupled() ? Math.max(WORK_PER_TASK, firstWork / (1 + size)) : WORK_PER_TASK;
        double share = model.isCoupled() ? COUPLED_TUNING : tuningShare(size);
        long rounds = Math.min(
                1 + size / tasksPerRound, (long) (share * (double) workers.unit()) / (1 + JOBS * workPerTask * size));
        Congestion seen = new Congestion(model, promising.sequence);
        Recipe kept = Recipe.first(false);
        Score keptScore = Score.WORST;
        for (int round = 0; round <= rounds && goesOn() && workers.used() < share; round++) {
            double progress = ((double) round / (double) (rounds + 1) - WHOLE_ROUNDS) / (1 - WHOLE_ROUNDS);
            // Behind the last late lot there is little to win.
            int costly = model.isCoupled() ? goal.lateUpTo(model, promising.sequence) : size;
            int given = Math.max(begun.placed.size, (int) (progress * MOST_KEPT * costly));
            List<Recipe> recipes = new ArrayList<>();
            while (recipes.size() < JOBS) {
                recipes.add(
                        round == 0
                                ? Recipe.first(!recipes.isEmpty())
                                : kept.varied(random, !model.shop.people().isEmpty()));
            }
            List<PartialSchedule> filled = workers.round(JOBS, workPerTask * (size - given), turn -> {
                Recipe recipe = recipes.get(turn.job());
                PartialSchedule board = boards.get(turn.job());
                dispatch(
                        board,
                        promising.sequence,
                        given,
                        recipe.balanced() ? balanced : quickest,
                        new TunedRule(recipe, model, outlook, seen));
                return board;
            });
            for (int worker = 0; worker < filled.size(); worker++) {
                Score score = offer(boards.get(worker));
                if (score.beats(keptScore)) {
                    kept = recipes.get(worker);
                    keptScore = score;
                }
            }
        }
    }

    private static double tuningShare(int size) {
        return LEAST_TUNING
                + (MOST_TUNING - LEAST_TUNING) * Math.max(0, Math.min(1, (size - LARGE) / (VERY_LARGE - LARGE)));
    }

    private void dispatch(PartialSchedule board, int[] routes, Priority priority) {
        dispatch(board, begun.placed, begun.placed.size, routes, priority);
    }

    /** Copies the first tasks of a sequence, whose lots keep their routes, and dispatches the others. */
    private void dispatch(PartialSchedule board, Sequence beginning, int given, int[] routes, Priority priority) {
        board.seek(0, beginning);
        board.seek(given, beginning);
        ShopDispatcher.fill(board, keeping(routes, beginning, given), outlook, priority);
    }

    private int[] keeping(int[] routes, Sequence beginning, int given) {
        int[] taken = routes.clone();
        for (int position = 0; position < given; position++) {
            Task task = model.tasks[beginning.order[position]];
            taken[task.lot] = task.route;
        }
        return taken;
    }
}

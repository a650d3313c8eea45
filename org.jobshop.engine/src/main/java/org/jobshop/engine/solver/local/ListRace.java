package org.jobshop.engine.solver.local;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jobshop.engine.solver.Workers;
import org.jobshop.engine.solver.local.list.ListAnnealer;
import org.jobshop.engine.solver.local.plan.Dice;
import org.jobshop.engine.solver.local.plan.Guide;
import org.jobshop.engine.solver.search.Found;
import org.jobshop.engine.solver.search.SearchContext;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;

/** Lines of annealing on the order of a coupled shop's tasks. Now and then the worst line goes on from the best. */
final class ListRace implements Rounds {
    private static final int ROUNDS_PER_EFFORT = 100;
    // A round must outweigh the laying out of the schedule before and after it.
    private static final int LEAST_WORK_PER_TASK = 100;
    // A small shop is soon through with its valley, so it gets more lines, which are hotter by turns and never merged.
    private static final int MOST_SMALL = 40;
    private static final int SMALL_LINES = 4;
    private static final double HOTTER = 3.5;
    private static final int ROUNDS_APART = 3;

    // No heat crosses a missed deadline or a fault, so these small lines now and then take every change for a while.
    private static final int FIRST_SHAKEN = 2;

    private final SearchContext context;
    private final Found best;
    private final List<ListAnnealer> lines;
    private final boolean small;
    private PartialSchedule leader;
    private int rounds;

    ListRace(SearchContext context, Found best, Sequence start) {
        this.context = context;
        this.best = best;
        small = start.size <= MOST_SMALL;
        lines = Stream.generate(() -> new ListAnnealer(context))
                .limit(context.workers().filled(small ? SMALL_LINES : 2))
                .toList();
        lines.forEach(line -> line.take(start));
        leader = new PartialSchedule(context.model());
        leader.seek(start.size, start);
    }

    @Override
    public void round(Guide guide, double temperature, double cooled) {
        Workers workers = context.workers();
        long work = Math.max(
                workers.unit() / ROUNDS_PER_EFFORT / lines.size(), (long) LEAST_WORK_PER_TASK * leader.placed.size);
        boolean shakes = small && context.goal().leash.isEmpty() && rounds % ROUNDS_APART == 0;
        List<ListAnnealer> ended = workers.round(lines.size(), work, turn -> {
            ListAnnealer line = lines.get(turn.job());
            double heat = small ? StrictMath.pow(HOTTER, turn.job() % SMALL_LINES) : 1;
            Dice dice = new Dice(turn.random().nextLong());
            if (shakes && turn.job() % SMALL_LINES >= FIRST_SHAKEN) {
                line.anneal(guide, work / 10, Double.POSITIVE_INFINITY, dice, turn.stopped());
            }
            line.anneal(guide, work, heat * temperature, dice, turn.stopped());
            return line;
        });
        ended.forEach(line -> best.offer(line.best.sequence, line.best.score));
        List<ListAnnealer> ranked = ended.stream()
                .sorted(Comparator.comparingDouble(ListAnnealer::cost))
                .toList();
        leader = ranked.get(0).board;
        if (++rounds % ROUNDS_APART == 0 && ranked.size() > 1) {
            (small ? lines.get(0) : ranked.get(ranked.size() - 1)).take(small ? best.sequence : leader.placed);
            leader = small ? lines.get(1).board : leader;
        }
    }

    @Override
    public PartialSchedule leader() {
        return leader;
    }
}

package org.jobshop.engine.solver.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.jobshop.engine.solver.Workers;
import org.jobshop.engine.solver.local.plan.Dice;
import org.jobshop.engine.solver.local.plan.Guide;
import org.jobshop.engine.solver.local.plan.PinWeights;
import org.jobshop.engine.solver.search.Found;
import org.jobshop.engine.solver.search.Priorities;
import org.jobshop.engine.solver.search.Score;
import org.jobshop.engine.solver.search.SearchContext;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/**
 * Breeds a population of schedules of a small shop. Each child lies between two members and is annealed briefly. Members must
 * keep a distance, which falls to nothing by the end.
 */
final class Evolution {
    // At this much work for each task and child a run has so many children, and a population of this size.
    private static final double USUAL_WORK = 3000;
    private static final double USUAL_CHILDREN = 200;
    private static final double USUAL_SIZE = 8;
    // More work goes partly into more children, and partly into longer spells.
    private static final double CHILDREN_GROWTH = 0.6;
    private static final double SIZE_GROWTH = 0.7;
    private static final int MOST_MEMBERS = 60;
    private static final int LEAST_SPELLS_PER_EFFORT = 20;
    private static final int BROOD = 4;
    // Of the founders' mean distance.
    private static final double FIRST_DISTANCE = 0.75;
    // In mean spans of a task. It halves in the course of the run, and falls so many times within a spell.
    private static final double HEAT = 2.2;
    private static final double HEAT_WITHOUT_CHAINS = 0.25;
    private static final double HEAT_DRIFT = 0.3;
    private static final double COOLING = 6;
    private static final int OPENING_STEPS = 3;
    private static final double CLONES = 0.25;
    // So many children begin by rushing a lot that is late by some spans, or by giving up one that is not.
    private static final double KICKED = 0.8;
    private static final double LATE_SPANS = 2;
    private static final double RUSH = 8;

    private final SearchContext context;
    private final TaskModel model;
    private final Workers workers;
    private final Annealers annealers;
    private final Found best;
    private final Guide guide;
    private final double span;
    private List<Member> members = new ArrayList<>();

    private record Member(Priorities priorities, Score score) {}

    /** The generations improve {@code best} in place. */
    Evolution(SearchContext context, Annealers annealers, Found best) {
        this.context = context;
        this.annealers = annealers;
        this.best = best;
        model = context.model();
        workers = context.workers();
        span = context.outlook().meanSpan;
        guide = new Guide(context.goal(), span, OptionalLong.empty(), new PinWeights(model, span), 0);
    }

    /** Breeds until this share of the run is used, or nothing is left to gain. */
    void run(Sequence start, double until, BooleanSupplier goesOn) {
        Priorities first = Priorities.of(model, start);
        double from = workers.used();
        double spread = 0;
        while (workers.used() < until && goesOn.getAsBoolean()) {
            double budget = workers.budget() * (until - from);
            double children = USUAL_CHILDREN
                    * StrictMath.pow(budget / (USUAL_WORK * start.size * USUAL_CHILDREN), CHILDREN_GROWTH);
            long work = Math.max(1, Math.min((long) (budget / children), workers.unit() / LEAST_SPELLS_PER_EFFORT));
            int size = (int) Math.max(
                    2,
                    Math.min(
                            MOST_MEMBERS,
                            USUAL_SIZE * StrictMath.pow(budget / (double) work / USUAL_CHILDREN, SIZE_GROWTH)));
            boolean founds = spread == 0;
            List<Member> all = new ArrayList<>(members);
            all.addAll(brood(work, founds ? Optional.of(first) : Optional.empty()));
            double left = Math.max(0, (until - workers.used()) / (until - from));
            members = survivors(all, size, FIRST_DISTANCE * spread * left);
            if (founds && all.size() >= size) {
                spread = Math.max(Double.MIN_NORMAL, meanDistance());
            }
        }
    }

    private List<Member> brood(long work, Optional<Priorities> founder) {
        List<Annealer> crew = annealers.take(workers.filled(BROOD), guide);
        double heat =
                span * (model.successors.isEmpty() ? HEAT_WITHOUT_CHAINS : HEAT) * StrictMath.pow(0.5, workers.used());
        List<PartialSchedule> children = workers.round(crew.size(), work, turn -> {
            Dice dice = new Dice(turn.random().nextLong());
            Annealer annealer = crew.get(turn.job());
            boolean clones = founder.isEmpty() && dice.share() < CLONES;
            PartialSchedule start = annealer.lay(founder.orElseGet(() -> child(clones, dice)));
            Guide opening = founder.isEmpty() && (clones || dice.share() < KICKED) ? kicked(start, dice) : guide;
            double own = heat * StrictMath.exp(HEAT_DRIFT * (2 * dice.share() - 1));
            Annealer.Spell spell = new Annealer.Spell(
                    guide, work, founder.isPresent() ? 2 * own : own, own / COOLING, OPENING_STEPS, opening);
            annealer.anneal(start.placed, spell, dice, turn.stopped());
            return annealer.lay(annealer.best);
        });
        List<Member> brood = new ArrayList<>();
        for (PartialSchedule child : children) {
            Score score = context.goal().score(child);
            best.offer(child.placed, score);
            brood.add(new Member(Priorities.of(model, child.placed), score));
        }
        return brood;
    }

    private Guide kicked(PartialSchedule start, Dice dice) {
        Guide opening = guide;
        for (int kicks = model.successors.isEmpty() ? 0 : dice.length(1); kicks > 0; kicks--) {
            int lot = dice.below(model.lots());
            boolean late = (double) (start.completion(lot) - context.goal().dues[lot]) > LATE_SPANS * span;
            opening = opening.favouring(lot, late ? RUSH : 0);
        }
        return opening;
    }

    private Priorities child(boolean clones, Dice dice) {
        int index = dice.below(members.size());
        Priorities one = members.get(index).priorities();
        Priorities other = members.get((index + 1 + dice.below(members.size() - 1)) % members.size())
                .priorities();
        return clones ? one : cross(one, other, dice);
    }

    /** Each lot comes from either parent; or one parent gives the order up to some instant, and the other the rest. */
    private Priorities cross(Priorities one, Priorities other, Dice dice) {
        Priorities child = new Priorities(model);
        boolean cuts = dice.coin();
        long cut = one.keys[model.open[dice.below(model.open.length)]];
        double share = 0.3 + 0.4 * dice.share();
        for (int lot = 0; lot < model.lots(); lot++) {
            Priorities parent = dice.share() < share ? one : other;
            for (int task = model.graph.lotBegin(lot); task < model.graph.lotEnd(lot); task++) {
                boolean shared = one.options[task] != Task.NONE && other.options[task] != Task.NONE;
                // Halved for the sum, which would overflow where a task has found no place.
                long behind = Math.min(cut / 2 + other.keys[task] / 2000, Long.MAX_VALUE / 2);
                long afterCut = Math.max(2 * behind, other.keys[task]);
                child.options[task] = parent.options[task];
                child.keys[task] =
                        cuts && shared ? (one.keys[task] < cut ? one.keys[task] : afterCut) : parent.keys[task];
            }
        }
        return child;
    }

    /** The best that keep this distance from all better survivors, and then the farthest of the others. */
    private List<Member> survivors(List<Member> candidates, int count, double least) {
        List<Member> left = new ArrayList<>(candidates);
        left.sort(Comparator.comparingDouble((Member member) -> member.score().faults())
                .thenComparingDouble(member -> member.score().lateness()));
        double[] distances = new double[left.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        List<Member> kept = new ArrayList<>();
        while (kept.size() < Math.min(count, left.size())) {
            int next = 0;
            for (int index = 1; index < distances.length && distances[next] <= least; index++) {
                next = distances[index] > distances[next] ? index : next;
            }
            kept.add(left.get(next));
            for (int index = 0; index < distances.length; index++) {
                distances[index] =
                        index == next ? -1 : Math.min(distances[index], distance(left.get(index), left.get(next)));
            }
        }
        return kept;
    }

    private double meanDistance() {
        return members.stream()
                        .flatMapToDouble(one -> members.stream().mapToDouble(other -> distance(one, other)))
                        .sum()
                / (members.size() * (members.size() - 1.0));
    }

    private double distance(Member one, Member other) {
        double sum = 0;
        for (int task : model.open) {
            sum += (double) Math.abs(one.priorities().keys[task] - other.priorities().keys[task]);
        }
        return sum;
    }
}

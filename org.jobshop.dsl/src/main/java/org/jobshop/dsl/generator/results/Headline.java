package org.jobshop.dsl.generator.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Words;

/** What a planner wants to know first about a schedule. */
public final class Headline {
    private static final int MOST_NAMES = 4;

    private final ScheduleDetails details;
    private final Solution solution;
    private final Objective objective;
    private final TimeText times;
    private final String lot;

    public Headline(ScheduleDetails details, Solution solution, Objective objective) {
        this.details = details;
        this.solution = solution;
        this.objective = details.traits().dueDates() ? objective : Objective.MAKESPAN;
        times = details.times();
        lot = details.traits().lotWord();
    }

    /** All its sentences, in order. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(new Alerts(details).sentences());
        lines.add(Sentences.done(details.schedule()));
        lateness().ifPresent(lines::add);
        lines.addAll(remarks());
        return lines;
    }

    /** How many lots are late, and by how much; empty without due dates. */
    public Optional<String> lateness() {
        if (!details.traits().dueDates()) {
            return Optional.empty();
        }
        List<OrderRow> late = details.lateOrders();
        if (late.isEmpty()) {
            boolean allIsWell = details.shop().unplanned().isEmpty()
                    && details.missedDeadlines().isEmpty();
            return Optional.of("No " + (allIsWell ? "" : "other ") + lot + " is late.");
        }
        String count =
                late.size() + " of " + Figures.count(details.shop().lots().size(), lot);
        String worst =
                late.get(0).lot().name() + ", by " + times.duration(late.get(0).lateness());
        if (late.size() == 1) {
            return Optional.of(count + " is late: " + worst + ".");
        }
        BigDecimal total = late.stream()
                .map(row -> details.shop().unit().amount(row.lateness()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return Optional.of(count + " are late, by " + amount(total) + " in all. The latest is " + worst + ".");
    }

    /** How far the schedule can be from the best, its bottleneck, and how it fits the horizon. */
    public List<String> remarks() {
        List<String> sentences = new ArrayList<>();
        if (Sentences.isAllLeftOut(details.shop())) {
            return sentences;
        }
        sentences.add(gap());
        if (objective == Objective.MAKESPAN) {
            if (!details.lateOrders().isEmpty()) {
                sentences.add(
                        "The aim is an early end, whatever the due dates. To put them first, minimize tardiness.");
            }
        } else {
            sentences.add(earliestEnd());
        }
        sentences.addAll(bottlenecks());
        horizon().ifPresent(sentences::add);
        return sentences;
    }

    /** How far the schedule can be from the best. */
    public String gap() {
        boolean deadlines =
                details.shop().lots().stream().anyMatch(each -> each.deadline().isPresent());
        return (objective == Objective.MAKESPAN ? makespanGap() : latenessGap())
                + (deadlines ? " That is among the schedules that keep the deadlines as well as this one." : "");
    }

    private String makespanGap() {
        if (solution.optimal()) {
            return "No schedule can be shorter: this one is proved to be the best.";
        }
        long bound = solution.lowerBound();
        long gap = details.makespan() - bound;
        if (times.clock().hasDates()) {
            return "No schedule can end before " + times.end(bound) + ", so this one ends at most "
                    + times.duration(gap) + " later than the best.";
        }
        String share = Gap.of(solution, objective).inBrackets();
        return "No schedule can take less than " + times.duration(bound) + ", so this one is at most "
                + times.duration(gap) + share + " longer than the best.";
    }

    private String latenessGap() {
        Gap gap = Gap.of(solution, objective);
        BigDecimal value = gap.value();
        boolean counts = objective == Objective.LATE;
        String aim = "The aim is the least weighted " + (counts ? "count of late " + lot + "s" : "lateness")
                + ". This schedule has "
                + (value.signum() == 0 ? "none" : lateness(value));
        if (objective.isProvedBy(solution)) {
            return aim + (value.signum() == 0 ? ", which cannot be beaten." : ", which is proved to be the least.");
        }
        return aim + ", which is not proved to be the least: "
                + (gap.bound().signum() == 0
                        ? "the lower bound is 0."
                        : "no schedule can have less than " + lateness(gap.bound()) + ".")
                + " The gap is " + lateness(gap.amount()) + gap.inBrackets() + ".";
    }

    /** A value of the goal, which is lateness or a count of late lots. */
    public String lateness(BigDecimal value) {
        return objective == Objective.LATE ? Words.exact(value) : amount(value);
    }

    /** The bound holds for schedules that ignore the due dates too, so its gap is no fault of this one. */
    private String earliestEnd() {
        if (solution.optimal()) {
            return "No schedule can end sooner.";
        }
        return "Due dates come before an early end. Even without them, no schedule could "
                + (times.clock().hasDates() ? "end before " : "take less than ") + times.end(solution.lowerBound())
                + ".";
    }

    /** An amount of the shop's unit; a weighted sum may be more than a tick count can hold. */
    private String amount(BigDecimal amount) {
        Unit unit = details.shop().unit();
        return unit.exactTicks(amount).compareTo(BigDecimal.valueOf(Capacity.MAX_TICKS)) <= 0
                ? times.duration(unit.nearestTicks(amount))
                : Figures.rounded(amount) + " " + unit.symbol();
    }

    private List<String> bottlenecks() {
        List<Load> machines = Load.busiest(Load.ofMachines(details));
        boolean real = details.traits().real();
        if (machines.isEmpty()) {
            return List.of("No machine is a bottleneck, since " + whyNoLoad());
        }
        Load most = machines.get(0);
        boolean one = machines.size() == 1;
        String share = Figures.percent(most.busy(), most.open());
        String subject = (one ? " is " : "s are ") + names(machines, "machine") + (one ? ": it" : ": each");
        if (!real) {
            return List.of("The bottleneck" + subject + " works for " + times.duration(most.busy()) + ", " + share
                    + " of the time.");
        }
        List<String> sentences = new ArrayList<>(
                List.of("The busiest machine" + subject + " is in use for " + share + " of its open hours."));
        List<Load> resources = Load.busiest(Load.ofResources(details));
        if (!resources.isEmpty() && resources.get(0).isBusierThan(most)) {
            sentences.add(names(resources, "resource") + (resources.size() == 1 ? " is" : " are") + " busier still, at "
                    + Figures.percent(resources.get(0).busy(), resources.get(0).open()) + ".");
        }
        return sentences;
    }

    private String whyNoLoad() {
        if (details.schedule().placements().stream()
                .anyMatch(step -> details.isOutside(step) && step.end() > details.now())) {
            return "all the work is at suppliers.";
        }
        return details.traits().progress() ? "no work is left." : "no operation takes any time.";
    }

    private static String names(List<Load> loads, String noun) {
        return loads.size() > MOST_NAMES
                ? Figures.count(loads.size(), noun)
                : Words.listed(loads.stream().map(Load::name).toList());
    }

    private Optional<String> horizon() {
        OptionalLong horizon = details.shop().timeline().horizon();
        if (horizon.isEmpty()) {
            return Optional.empty();
        }
        long spare = horizon.getAsLong() - details.makespan();
        String period = "the horizon of " + times.end(horizon.getAsLong());
        return Optional.of(
                spare < 0
                        ? "The work overruns " + period + " by " + times.duration(-spare) + "."
                        : "The work fits " + period
                                + (spare == 0 ? " exactly." : ", with " + times.duration(spare) + " to spare."));
    }
}

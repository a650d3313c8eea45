package org.jobshop.engine.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.Replay;
import org.jobshop.engine.timing.TimedStep;
import org.jobshop.engine.timing.calendar.OpenHours;

/** A feasible schedule as its machines, resources and people see it. */
final class Floor {
    final Shop shop;
    final Replay replay;
    final ClosedTimes closedTimes;
    final Crews crews;
    private final Map<Holder, List<Occupancy.Hold>> holds = new HashMap<>();
    private final Map<Need, Occupancy> occupancies = new HashMap<>();
    private final Map<Holder, Occupancy> teardowns = new HashMap<>();
    private final Map<Holder, Occupancy> blockings = new HashMap<>();

    Floor(Schedule schedule) {
        shop = schedule.shop();
        replay = Replay.of(schedule);
        closedTimes = new ClosedTimes(shop);
        crews = new Crews(shop, closedTimes);
        for (TimedStep timed : replay.steps()) {
            Placement step = timed.placement();
            if (timed.state() instanceof StepState.Finished || isOutside(step)) {
                continue;
            }
            long free = Math.max(timed.machineFree(), replay.teardownEnd(step));
            hold(Holder.machine(step.machine()), Occupancy.Hold.whole(step, step.start(), free));
            if (replay.leaderOf(step).equals(step)) {
                holdHelpers(timed);
            }
        }
    }

    private void holdHelpers(TimedStep timed) {
        Placement step = timed.placement();
        crews.book(step, uses(step));
        for (Operation.Use use : uses(step)) {
            long until = use.setupOnly() ? timed.setupEnd() : step.end();
            if (until > step.start()) {
                hold(Holder.resource(use.resource()), new Occupancy.Hold(step, step.start(), until, use.demand()));
            }
        }
    }

    private void hold(Holder holder, Occupancy.Hold hold) {
        holds.computeIfAbsent(holder, key -> new ArrayList<>()).add(hold);
    }

    /** Nothing new starts before this instant. */
    long beginning() {
        return Math.max(0, shop.timeline().now());
    }

    /** No new step of the lot starts before this instant. */
    long released(int lot) {
        return Math.max(beginning(), shop.lots().get(lot).release());
    }

    Operation operation(Placement step) {
        return shop.operation(step.lot(), step.route(), step.step());
    }

    boolean isOutside(Placement step) {
        return shop.machines().get(step.machine()).traits().supplier();
    }

    private List<Operation.Use> uses(Placement step) {
        return shop.usesOn(operation(step), step.machine());
    }

    /** Elapsed ticks from a step's end until its lot may go on. */
    long waitAfter(Placement step) {
        return replay.taskOf(step).wait;
    }

    /** It is full while too little is left for this need. */
    Occupancy occupancy(Need need) {
        return occupancies.computeIfAbsent(need, key -> {
            Holder holder = key.holder();
            if (holder.isSkillIn(shop)) {
                return crews.occupancy(key);
            }
            long units = holder.isMachine()
                    ? 1
                    : shop.resources().get(holder.index()).count();
            return Occupancy.above(
                    units * Operation.Use.WHOLE - key.asUse().demand(),
                    holds.getOrDefault(holder, List.of()),
                    closedTimes.actual(key));
        });
    }

    /** The open ticks of a span that a machine spends on teardowns. A resource spends none. */
    long teardown(Holder holder, long from, long to) {
        return holder.isMachine()
                ? teardowns
                        .computeIfAbsent(holder, key -> after(key, replay::blockedUntil, replay::teardownEnd))
                        .full(from, to)
                : 0;
    }

    /** The same for the ticks in which a finished lot stands on it. */
    long blocked(Holder holder, long from, long to) {
        return holder.isMachine()
                ? blockings
                        .computeIfAbsent(holder, key -> after(key, Placement::end, replay::blockedUntil))
                        .full(from, to)
                : 0;
    }

    private Occupancy after(Holder machine, ToLongFunction<Placement> from, ToLongFunction<Placement> to) {
        return Occupancy.above(
                0,
                holds.getOrDefault(machine, List.of()).stream()
                        .map(Occupancy.Hold::step)
                        .map(step -> Occupancy.Hold.whole(step, from.applyAsLong(step), to.applyAsLong(step)))
                        .filter(hold -> hold.to() > hold.from())
                        .toList(),
                closedTimes.actual(Need.whole(machine)));
    }

    /** The machine, and then the resources and skills, that a step needs while it sets up or while it works. */
    List<Need> needs(Placement step, boolean settingUp) {
        List<Need> needs = new ArrayList<>();
        needs.add(Need.whole(Holder.machine(step.machine())));
        for (Operation.Use use : uses(step)) {
            if (settingUp || !use.setupOnly()) {
                needs.add(Need.of(use));
            }
        }
        return needs;
    }

    /** Work at a supplier may run through the nights, but it starts in the supplier's hours. */
    OpenHours hours(Placement step, boolean settingUp) {
        if (isOutside(step)) {
            return closedTimes.actual(Need.whole(Holder.machine(step.machine())));
        }
        return settingUp ? replay.setupHours(step) : replay.workHours(step);
    }
}

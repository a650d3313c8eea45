package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.solver.repair.MovedSteps;

/**
 * Finds why steps end later or earlier than in the published plan. A step has a reason of its own, or takes over that
 * of the step that it waits for, so that a ship day is traced to what has changed in the shop.
 */
final class Slips {
    private final ScheduleDetails details;
    private final AppliedPlan before;
    private final SlipWords words;
    private final Map<Key, Placement> old = new HashMap<>();
    private final Map<Key, Placement> today = new HashMap<>();
    private final Map<Key, AppliedPlan.Step> wasAhead = new HashMap<>();
    private final Set<Placement> moved;
    private final Map<Key, String> delays = new HashMap<>();
    private final Map<Key, String> gains = new HashMap<>();
    private final Map<Integer, String> ownDelays = new HashMap<>();
    private final Map<Integer, Placement> lastOfLot = new HashMap<>();

    private record Key(int lot, int step) {
        static Key of(Placement at) {
            return new Key(at.lot(), at.step());
        }
    }

    Slips(AppliedPlan before, ScheduleDetails details, MovedSteps moves) {
        this.before = before;
        this.details = details;

        words = new SlipWords(before, details);
        moved = moves.steps().stream().map(MovedSteps.Moved::to).collect(Collectors.toSet());
        details.schedule().placements().forEach(at -> today.merge(Key.of(at), at, Slips::later));
        noteOldQueues();
        Map<Integer, List<Integer>> earlierLots = new HashMap<>();
        details.shop()
                .lotArcs()
                .forEach(arc -> earlierLots
                        .computeIfAbsent(arc.to().lot(), lot -> new ArrayList<>())
                        .add(arc.from().lot()));
        Map<Integer, Placement> lastOnMachine = new HashMap<>();
        Map<String, Placement> lastWith = new HashMap<>();
        for (Placement at : details.schedule().placements().stream()
                .sorted(ScheduleDetails.IN_TIME)
                .toList()) {
            List<Placement> own = Stream.concat(
                            Stream.of(at.lot()), earlierLots.getOrDefault(at.lot(), List.of()).stream())
                    .flatMap(lot -> Stream.ofNullable(lastOfLot.get(lot)))
                    .toList();
            List<Placement> ahead = new ArrayList<>(own);
            Optional.ofNullable(lastOnMachine.put(at.machine(), at))
                    .filter(any -> !details.isOutside(at))
                    .ifPresent(ahead::add);
            details.auxiliaries().stream()
                    .filter(each -> each.serves(at, details.shop()))
                    .forEach(each ->
                            Optional.ofNullable(lastWith.put(each.anchor(), at)).ifPresent(ahead::add));
            if (at.equals(today.get(Key.of(at)))) {
                trace(at, own, ahead);
            }
            lastOfLot.merge(at.lot(), at, Slips::later);
        }
    }

    /** A split step ends with its last share. */
    private static Placement later(Placement one, Placement other) {
        return other.end() >= one.end() ? other : one;
    }

    private void noteOldQueues() {
        Map<Integer, AppliedPlan.Step> last = new HashMap<>();
        before.steps().stream()
                .filter(AppliedPlan.Step::isTimed)
                .sorted(Comparator.comparing(AppliedPlan.Step::at, ScheduleDetails.IN_TIME))
                .forEach(step -> {
                    old.merge(Key.of(step.at()), step.at(), Slips::later);
                    Optional.ofNullable(last.put(step.at().machine(), step))
                            .ifPresent(ahead -> wasAhead.put(Key.of(step.at()), ahead));
                });
    }

    /** A sentence without its full stop. What has changed about the lot itself comes before what it met later. */
    Optional<String> ofLot(int lot) {
        Optional<Key> last = Optional.ofNullable(lastOfLot.get(lot)).map(Key::of);
        return last.map(key -> delays.containsKey(key) ? ownDelays.getOrDefault(lot, delays.get(key)) : gains.get(key))
                .or(() -> Optional.of("The steps or waits at the end of its route have changed"));
    }

    private void trace(Placement at, List<Placement> own, List<Placement> ahead) {
        Placement was = old.get(Key.of(at));
        if (was == null) {
            delays.put(Key.of(at), words.added(at));
        } else if (at.end() > was.end()) {
            Optional<String> reason = words.ownDelay(was, at);
            reason.ifPresent(found -> ownDelays.putIfAbsent(at.lot(), found));
            delays.put(
                    Key.of(at),
                    reason.or(() -> heldUp(was, ahead)).orElseGet(() -> words.delay(was, at, moved.contains(at))));
        } else if (at.end() < was.end()) {
            gains.put(
                    Key.of(at),
                    words.ownGain(was, at)
                            .or(() -> Optional.of(at).filter(moved::contains).map(any -> words.move(was, at)))
                            .or(() -> own.stream()
                                    .flatMap(step -> Stream.ofNullable(gains.get(Key.of(step))))
                                    .findFirst())
                            .or(() -> Optional.ofNullable(wasAhead.get(Key.of(at)))
                                    .flatMap(this::madeRoom))
                            .orElseGet(() -> words.plain(at, "earlier")));
        }
    }

    /** By the step ahead that ends last, of those that have changed and now reach into its old time. */
    private Optional<String> heldUp(Placement was, List<Placement> ahead) {
        return ahead.stream()
                .filter(step -> readyAfter(step, was) > was.start())
                .filter(step -> was.start() >= details.now() || liesInThePast(step))
                .filter(step -> delays.containsKey(Key.of(step)) || moved.contains(step))
                .max(Comparator.comparingLong(step -> readyAfter(step, was)))
                .flatMap(step -> Optional.ofNullable(delays.get(Key.of(step)))
                        .or(() -> Optional.ofNullable(old.get(Key.of(step))).map(from -> words.move(from, step))));
    }

    /** In either plan. Work that is still to come cannot have kept a step from starting before now. */
    private boolean liesInThePast(Placement step) {
        return Math.min(step.start(), old.getOrDefault(Key.of(step), step).start()) < details.now();
    }

    private long readyAfter(Placement step, Placement next) {
        return step.lot() == next.lot()
                ? step.end() + details.operation(step).waitAfter()
                : Math.max(details.step(step).machineFree(), details.blockedUntil(step));
    }

    private Optional<String> madeRoom(AppliedPlan.Step ahead) {
        Placement now = today.get(Key.of(ahead.at()));
        if (now == null) {
            return Optional.of(words.left(ahead));
        }
        return moved.contains(now)
                ? Optional.of(words.move(ahead.at(), now))
                : Optional.ofNullable(gains.get(Key.of(now)));
    }
}

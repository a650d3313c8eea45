package org.jobshop.engine.solver.exact;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.timing.Faults;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Task;

/** The combinations of constructs that the model cannot state, though it has each of them. */
final class Unstated {
    private final Frame frame;
    private final Shop shop;

    /** For each combination that the shop has, its first place. */
    private final Map<String, String> found = new LinkedHashMap<>();

    private Unstated(Frame frame) {
        this.frame = frame;
        shop = frame.model.shop;
    }

    /** Throws a {@link RefusedException} that names each. */
    static void refuse(Frame frame) {
        Unstated unstated = new Unstated(frame);
        for (Task task :
                Stream.concat(frame.openTasks().stream(), frame.timedFacts()).toList()) {
            for (Mode option : frame.model.options[task.id]) {
                unstated.check(task, option);
            }
        }
        unstated.checkPeople();
        if (!unstated.found.isEmpty()) {
            throw new RefusedException(unstated.found.entrySet().stream()
                    .map(each -> each.getKey() + " (" + each.getValue() + ")")
                    .collect(Collectors.joining(
                            ", ", ShopModel.SUPPORT.method() + " cannot handle ", ". " + ShopModel.SUPPORT.advice())));
        }
    }

    private void check(Task task, Mode option) {
        Machine.Traits traits = frame.traits(option);
        if (task.operation.handling().blocks() && !traits.supplier() && staysBesideOthers(task, option)) {
            note(
                    "a blocking step whose lot may stay on its machine for a load, a share or one of several next steps",
                    task);
        }
        if (task.state.begun()) {
            return;
        }
        Alternative times = task.operation.on(option.machine()).orElseThrow();
        if (traits.setsUpAhead() && option.station().fill() != null) {
            note("shared loads with a setup ahead of the lots", task);
        }
        if (Frame.splits(task) && times.ticks().stripTrailingZeros().scale() > 0) {
            note("a split step whose time per piece is no whole number of milliseconds", task);
        }
        if (times.inDays() && Clock.of(shop).nextChange(0).orElse(Long.MAX_VALUE) / frame.grain() <= frame.horizon()) {
            note("a supplier's days over a change of the clocks", task);
        }
        for (Pool pool : frame.pools) {
            List<Operation.Use> own = option.station().uses().stream()
                    .filter(use -> pool.skills().get(use.resource()))
                    .toList();
            if (own.stream().anyMatch(use -> Pool.slotsOf(use) > 1)
                    && own.stream().mapToInt(Operation.Use::heads).sum() > 1) {
                note("a share of a person in a crew", task);
            }
        }
    }

    private boolean staysBesideOthers(Task task, Mode option) {
        List<Task> next = frame.after(task);
        return next.stream()
                .filter(each -> !each.state.begun())
                .anyMatch(each ->
                        Stream.of(frame.model.options[each.id]).anyMatch(other -> other.machine() == option.machine())
                                && (next.size() > 1
                                        || Frame.splits(each)
                                        || Frame.splits(task)
                                        || frame.traits(option).holds().isPresent()));
    }

    private void note(String combination, Task task) {
        found.putIfAbsent(combination, Faults.step(shop, task.lot, task.route, task.step));
    }

    private void checkPeople() {
        for (Pool pool : frame.pools) {
            String skill =
                    "skill " + shop.resources().get(pool.skills().nextSetBit(0)).name();
            if (frame.pools.size() > Pool.MOST) {
                found.putIfAbsent("so many skills that overlap", skill);
            }
            long sizes = frame.allUses()
                    .filter(use -> pool.skills().get(use.resource()) && use.percent() < Operation.Use.WHOLE)
                    .map(Operation.Use::percent)
                    .distinct()
                    .count();
            if (sizes > 1) {
                found.putIfAbsent("shares of different sizes of the same people", skill);
            }
            if (pool.slots() > 1
                    && frame.pools.stream()
                            .anyMatch(other ->
                                    !other.equals(pool) && other.people().intersects(pool.people()))) {
                found.putIfAbsent("shares of people whose skills differ", skill);
            }
            if (pool.people().cardinality() > 1
                    && frame.startedDuties().stream()
                            .anyMatch(
                                    duty -> pool.people().get(duty.stint().person()) && Pool.slotsOf(duty.use()) > 1)) {
                found.putIfAbsent("a started step with a share of one of several people", skill);
            }
        }
    }
}

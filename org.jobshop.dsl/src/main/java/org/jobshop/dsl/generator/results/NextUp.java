package org.jobshop.dsl.generator.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Words;

/**
 * What runs on a machine at {@code now}, and what comes after it.
 *
 * @param waiting the next two steps, each with the rest of its oven load
 */
public record NextUp(WorkList list, List<Placement> running, List<List<Placement>> waiting) {
    private static final int MOST_NAMED = 3;

    /** For the machines that have work left. */
    public static List<NextUp> of(ScheduleDetails details, List<WorkList> lists) {
        return lists.stream()
                .filter(WorkList::ofMachine)
                .map(list -> new NextUp(
                        list,
                        list.placements().stream()
                                .filter(step -> details.status(step) == Status.STARTED)
                                .toList(),
                        list.placements().stream()
                                .filter(step -> !details.step(step).state().begun() && details.leads(step))
                                .limit(2)
                                .map(details::loadOf)
                                .toList()))
                .toList();
    }

    public static Table table(ScheduleDetails details, List<NextUp> machines) {
        TimeText times = details.times();
        CauseWords names = new CauseWords(details.shop());
        Function<List<Placement>, String> named =
                steps -> Words.some(steps.stream().map(names::lotAndStep).toList(), MOST_NAMED);
        return new Columns<>(machines)
                .words("Machine", each -> each.list.name())
                .words("Running now", each -> named.apply(each.running))
                .words(
                        "Until",
                        each -> OrderTable.end(
                                each.running.stream().mapToLong(Placement::end).min(), times))
                .words("Next", each -> each.next(0, named))
                .words(
                        "Start",
                        each -> each.next(0, load -> times.instant(load.get(0).start())))
                .words("Then", each -> each.next(1, named))
                .table();
    }

    private String next(int index, Function<List<Placement>, String> words) {
        return index < waiting.size() ? words.apply(waiting.get(index)) : "";
    }

    /** Empty if nothing is running. */
    public static Optional<String> sentence(ScheduleDetails details) {
        long running = details.schedule().placements().stream()
                .filter(step -> details.status(step) == Status.STARTED)
                .count();
        return running == 0
                ? Optional.empty()
                : Optional.of("At " + details.times().instant(details.now()) + ", " + Figures.count(running, "step")
                        + (running == 1 ? " is" : " are") + " running.");
    }
}

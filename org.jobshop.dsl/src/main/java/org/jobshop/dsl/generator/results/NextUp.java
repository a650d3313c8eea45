package org.jobshop.dsl.generator.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Words;

/** What runs on a machine at {@code now}, and what comes after it. */
public record NextUp(WorkList list, List<Placement> running, List<Placement> waiting) {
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
                                .filter(step -> !details.step(step).state().begun())
                                .limit(2)
                                .toList()))
                .toList();
    }

    public static Table table(ScheduleDetails details, List<NextUp> machines) {
        TimeText times = details.times();
        CauseWords names = new CauseWords(details.shop());
        return new Columns<>(machines)
                .words("Machine", each -> each.list.name())
                .words(
                        "Running now",
                        each -> Words.listed(
                                each.running.stream().map(names::lotAndStep).toList()))
                .words("Until", each -> at(each.running, 0, step -> times.end(step.end())))
                .words("Next", each -> at(each.waiting, 0, names::lotAndStep))
                .words("Start", each -> at(each.waiting, 0, step -> times.instant(step.start())))
                .words("Then", each -> at(each.waiting, 1, names::lotAndStep))
                .table();
    }

    private static String at(List<Placement> steps, int index, Function<Placement, String> words) {
        return index < steps.size() ? words.apply(steps.get(index)) : "";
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

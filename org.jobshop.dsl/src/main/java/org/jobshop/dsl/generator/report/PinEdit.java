package org.jobshop.dsl.generator.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jobshop.dsl.formatting.Edit;
import org.jobshop.dsl.generator.questions.SpecText;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.ScheduleRow;
import org.jobshop.dsl.model.Pinned;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.SpecModel;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Relaxation;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.TimedStep;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.ShopHours;

/**
 * The edit of a spec that pins a step where its bar was dropped.
 *
 * @param news a sentence for the planner
 */
public record PinEdit(Edit edit, String news) {
    /** A bar as the chart knows it, and where it was dropped. The route and the step count from 0. */
    public record Drop(String lot, int route, int step, String machine, long tick) {}

    /**
     * Takes the first time from the drop on at which the step could start. Throws a {@link RefusedException} with the
     * reason if the pin cannot be made.
     *
     * @param shown the plan that the chart shows
     * @param text of the spec, with any unsaved edits
     */
    public static PinEdit of(Plan shown, Drop drop, String text) {
        Shop shop = shown.shop();
        Placement at = shown.solution().schedule().placements().stream()
                .filter(each -> shop.lots().get(each.lot()).name().equals(drop.lot())
                        && each.route() == drop.route()
                        && each.step() == drop.step())
                .findFirst()
                .orElseThrow(() -> new RefusedException("The plan no longer has this step. Make the report again."));
        Alternative choice = shown.details().operation(at).alternatives().stream()
                .filter(each -> shop.machines().get(each.machine()).name().equals(drop.machine()))
                .findFirst()
                .orElseThrow(() -> new RefusedException("This step cannot run on " + drop.machine() + "."));
        if (shown.details().step(at).state().begun()) {
            throw new RefusedException("This step has begun, so it stays where it is.");
        }
        long start = firstStart(shown.details(), at, choice, drop.tick());
        ScheduleRow row = ScheduleRow.of(shop, at);
        Placement pinned = new Placement(at.lot(), at.route(), at.step(), choice.machine(), start, start);
        String pin = SpecText.pin(pinned, shop);
        Path file = shown.spec().file();
        Edit edit = earlierPin(ShopLanguage.instance().parse(file, text, Map.of()), drop)
                .map(node -> new Edit(node.getOffset(), node.getLength(), pin))
                .orElseGet(() -> SpecText.appending(List.of(SpecText.pinning(pinned, shop)), text));
        ShopLanguage.instance().read(file, Edit.apply(List.of(edit), text)).diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .ifPresent(error -> {
                    throw new RefusedException("Not pinned, since the spec would have an error: " + error.message());
                });
        return new PinEdit(
                edit,
                "Pinned " + row.lot() + " " + row.nameOrCode() + " on " + drop.machine() + " at "
                        + shown.details().times().instant(start)
                        + (start > drop.tick() ? ", since it cannot start sooner." : ".")
                        + (at.share().isPresent() ? " A pinned step is not split, so all its pieces run there." : ""));
    }

    /** After the work that has begun on the machine, the lot's earlier steps and the delivery that it needs, in open hours. */
    private static long firstStart(ScheduleDetails details, Placement at, Alternative choice, long wanted) {
        Shop shop = details.shop();
        TaskModel model = TaskModel.of(shop);
        Task task = model.tasks[model.firstOf(at.lot(), at.route()) + at.step()];
        Relaxation alone = new Relaxation(new PartialSchedule(model)).compute(details.now());
        long ready = details.stepsByMachine().get(choice.machine()).stream()
                .map(details::step)
                .filter(step -> step.state().begun()
                        && !shop.machines().get(choice.machine()).traits().supplier())
                .mapToLong(TimedStep::machineFree)
                .reduce(Math.max(alone.ready(task), alone.stocked(task)), Math::max);
        Operation operation = details.operation(at);
        Mode mode = Mode.alone(
                operation,
                choice.machine(),
                choice.setup(),
                shop.work(at.lot(), choice, shop.pieces(at.lot(), at.route(), at.step())),
                ShopHours.of(shop));
        long from = LongStream.of(
                        wanted, ready, details.now(), shop.lots().get(at.lot()).release())
                .max()
                .orElseThrow();
        long start = StepTimer.alone(operation, mode, from, 0).start;
        if (start >= OpenHours.NEVER) {
            throw new RefusedException("From then on, this step does not fit the machine's open hours.");
        }
        return start;
    }

    /** One in the spec's own file, which is then replaced where it stands. */
    private static Optional<INode> earlierPin(SpecModel model, Drop drop) {
        return model.index().lots().stream()
                .filter(lot -> lot.owner().getName().equals(drop.lot())
                        && drop.route() < lot.partRoutes().size())
                .flatMap(lot -> lot.facts().stream()
                        .filter(fact ->
                                fact instanceof Pinned && model.sourceOf(fact).equals(model.root()))
                        .filter(fact -> lot.partRoutes()
                                .get(drop.route())
                                .find(fact.getStep())
                                .equals(Optional.of(drop.step()))))
                .findFirst()
                .map(NodeModelUtils::getNode);
    }
}

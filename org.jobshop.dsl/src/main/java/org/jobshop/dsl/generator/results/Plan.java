package org.jobshop.dsl.generator.results;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.mix.MixMethod;
import org.jobshop.engine.mix.MixRequest;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.risk.Risk;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.exact.Exact;
import org.jobshop.engine.verify.Verifier;

/** Everything that a report shows. Work, never the clock, ends its searches, so the same spec and plan files give one plan.
 *
 * <p>An editor shows a plan before its limits and risk are known, and then has it {@link #completed}.
 */
public record Plan(
        Spec spec,
        Solution solution,
        ScheduleDetails details,
        Optional<ControlLimits> limits,
        MixResults mixes,
        Basis basis,
        Optional<Changes> changes,
        Optional<Risk> risk) {
    /** Up to so many steps, limits and risk may be known before a second page would be worth loading. */
    private static final int FEW_STEPS = 200;

    private static final Duration AT_ONCE = Duration.ofMillis(150);

    /** Throws a {@link CancellationException} once it is cancelled. */
    public static Plan compute(Spec spec, BooleanSupplier cancelled, DoubleConsumer fractionDone) {
        return compute(spec, Watch.patient(cancelled, fractionDone));
    }

    /** The same for one who may want the best plan so far. */
    public static Plan compute(Spec spec, Watch watch) {
        Basis basis = Basis.of(spec);
        return compute(spec, basis, basis.usual(spec.settings()), watch);
    }

    /** The same schedule, without limits, risk and mix. */
    public static Plan scheduleOnly(Spec spec, Basis basis, Watch watch) {
        return scheduleOnly(spec, basis, basis.usual(spec.settings()), watch);
    }

    public static Plan scheduleOnly(Spec spec, Basis basis, Scheduler scheduler, Watch watch) {
        Solution solution = solve(spec, scheduler, run(spec, watch, watch.display()));
        watch.stopIfCancelled();
        return of(spec, solution, Optional.empty(), MixResults.NONE, basis);
    }

    /** The scheduler runs for the spec's effort. */
    public static Plan compute(Spec spec, Basis basis, Scheduler scheduler, Watch watch) {
        return search(spec, basis, scheduler, watch).completed(watch.cancelled());
    }

    /** The same schedule and mix, without limits and risk. */
    public static Plan search(Spec spec, Basis basis, Scheduler scheduler, Watch watch) {
        Shop shop = spec.shop();
        Settings settings = spec.settings();
        // A mix without a horizon has its warning already.
        Optional<MixRequest> mix =
                settings.mix().filter(request -> shop.timeline().horizon().isPresent());
        int searches = 1 + (mix.isPresent() ? MixMethod.values().length : 0);
        AtomicInteger started = new AtomicInteger();
        Supplier<Run> runs = () -> {
            watch.stopIfCancelled();
            int finished = started.getAndIncrement();
            return run(spec, watch, (fraction, words) -> watch.display().show((finished + fraction) / searches, words));
        };
        Solution solution = solve(spec, scheduler, runs.get());
        MixResults mixes = mix.map(request -> MixResults.compute(spec, request, solution.schedule(), runs))
                .orElse(MixResults.NONE);
        watch.stopIfCancelled();
        return of(spec, solution, Optional.empty(), mixes, basis);
    }

    /** With the limits and the risk that it lacks. Throws a {@link CancellationException} once it is cancelled. */
    public Plan completed(BooleanSupplier cancelled) {
        Run run = Run.standard().withStop(StopRule.when(cancelled));
        Optional<Risk> replayed = risk.or(() -> OrderRisks.riskOf(details, run.threads(), cancelled));
        Optional<ControlLimits> estimated = lacksLimits()
                ? Optional.of(ControlLimits.of(
                        spec.shop(), spec.limitModel(), spec.settings().confidence(), run))
                : limits;
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        return new Plan(spec, solution, details, estimated, mixes, basis, changes, replayed);
    }

    /** Completed if that takes no time to speak of, and else as it is. */
    public Plan completedIfQuick() {
        StopRule patience = StopRule.time(AT_ONCE);
        try {
            return solution.schedule().placements().size() <= FEW_STEPS ? completed(() -> patience.reached(0)) : this;
        } catch (CancellationException slow) {
            return this;
        }
    }

    public boolean isComplete() {
        return !lacksLimits() && (risk.isPresent() || !details.traits().real());
    }

    private boolean lacksLimits() {
        return limits.isEmpty() && ControlLimits.refusal(shop()).isEmpty();
    }

    private static Run run(Spec spec, Watch watch, Standing.Display display) {
        return Run.standard()
                .withStop(StopRule.effort(spec.settings().effort()).or(watch.asStopRule()))
                .withProgress(new Standing(spec.shop(), spec.settings().objective(), display));
    }

    private static Solution solve(Spec spec, Scheduler scheduler, Run run) {
        Solution found = ShopLanguage.instance()
                .locatingClashes(
                        spec,
                        () -> scheduler.solve(
                                spec.shop(), run.withObjective(spec.settings().objective())));
        return Verifier.require(
                spec.settings().buffer().map(buffer -> buffer.applyTo(found)).orElse(found));
    }

    public static Plan of(Spec spec, Solution solution, Optional<ControlLimits> limits, MixResults mixes, Basis basis) {
        ScheduleDetails details = new ScheduleDetails(
                solution.schedule(),
                spec.settings().objective(),
                spec.settings().buffer().isPresent());
        return new Plan(spec, solution, details, limits, mixes, basis, Changes.of(basis, details), Optional.empty());
    }

    public Plan on(Basis other) {
        return new Plan(spec, solution, details, limits, mixes, other, Changes.of(other, details), risk);
    }

    public Shop shop() {
        return solution.schedule().shop();
    }

    public String title() {
        return shop().title().isBlank() ? Spec.nameOf(spec.file()) : shop().title();
    }

    public Headline headline() {
        return new Headline(details, solution, spec.settings().objective());
    }

    /** Empty for a shop with a feature that the limits do not handle. */
    public Optional<AgainstLimits> againstLimits() {
        return limits.map(known -> new AgainstLimits(spec, solution, known));
    }

    public Optional<OrderRisks> orderRisks() {
        return risk.map(known -> new OrderRisks(details, known));
    }

    /** What {@code now latest} came to. */
    public Optional<String> aboutNow() {
        long now = shop().timeline().now();
        return Optional.of("Now is " + details().times().instant(now)
                        + (now > 0
                                ? ", the time of the latest booking."
                                : ", the start, since nothing later is booked."))
                .filter(any -> spec().settings().nowIsLatest());
    }

    /** Whether it asks for a mix, and has no orders that would come first. */
    public boolean mixComesFirst() {
        return !aboutMix().isEmpty() && !shop().hasOrders();
    }

    /** Empty without a mix. */
    public List<String> aboutMix() {
        return Stream.concat(
                        mixes.sentences().stream(),
                        mixes.chosen().stream().flatMap(mix -> MixSentences.otherWork(mix, shop()).stream()))
                .toList();
    }

    /** The spec's warnings, each with its line, and whether its method or its limits are out of reach. */
    public List<String> warnings() {
        return Stream.concat(
                        spec.diagnostics().stream().map(Diagnostic::withPlace),
                        Stream.of(methodCaveat(), ControlLimits.refusal(shop())).flatMap(Optional::stream))
                .toList();
    }

    /** Empty unless the spec asks for the exact method, and is too large for it. */
    public Optional<String> methodCaveat() {
        return spec.settings().exact() && basis.isEmpty() ? Exact.caveat(shop()) : Optional.empty();
    }
}

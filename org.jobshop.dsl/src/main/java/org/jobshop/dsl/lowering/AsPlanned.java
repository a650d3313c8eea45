package org.jobshop.dsl.lowering;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.index.Expansion;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Now;
import org.jobshop.dsl.model.Started;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.dsl.planfile.PlannedPast;
import org.jobshop.dsl.planfile.SharedShop;
import org.jobshop.engine.model.Shop;

/** Gives a {@code now … as planned} its plan, which lies in a file of its own. */
public final class AsPlanned extends AdapterImpl {
    private final Function<Shop, AppliedPlan> published;

    private record Lowered(AppliedPlan plan, SharedShop followed) {}

    private AsPlanned(Function<Shop, AppliedPlan> published) {
        this.published = published;
    }

    public static Optional<Now> in(SpecIndex index) {
        return index.first(Now.class).filter(Now::isAsPlanned);
    }

    /** The function throws a {@code RefusedException} if there is no plan that can be used. */
    public static void attach(SpecIndex index, Function<Shop, AppliedPlan> published) {
        in(index).ifPresent(now -> now.eAdapters().add(new AsPlanned(published)));
    }

    /** The spec's shop with what has been done as planned. Each lot's own facts come first. */
    public static Shop lower(SpecIndex index) {
        return withShares(index).shop();
    }

    static SharedShop withShares(SpecIndex index) {
        return lowered(index).map(Lowered::followed).orElseGet(() -> RunningShares.lower(index));
    }

    /** The counts of pieces left that the plan was made with at an earlier now, and that are still written. */
    public static List<Started> oldCounts(SpecIndex index) {
        List<LotIndex> lots = index.lots();
        return lowered(index).stream()
                .filter(done ->
                        done.plan.now() < done.followed.shop().timeline().now())
                .flatMap(done -> done.plan.steps().stream())
                .filter(step -> step.at().step() != AppliedPlan.GONE
                        && step.stored().left().isPresent())
                .flatMap(step -> counts(lots.get(step.at().lot()), step))
                .toList();
    }

    private static Stream<Started> counts(LotIndex lot, AppliedPlan.Step step) {
        return EcoreUtil2.typeSelect(lot.facts(), Started.class).stream()
                .filter(fact -> fact.getLeft() != null && !Expansion.isFromTable(fact))
                .filter(fact -> fact.getLeft().compareTo(step.stored().left().orElseThrow()) == 0)
                .filter(fact -> lot.routes()
                        .get(0)
                        .find(fact.getStep())
                        .equals(Optional.of(step.at().step())));
    }

    private static Optional<Lowered> lowered(SpecIndex index) {
        SharedShop stated = RunningShares.lower(index);
        return in(index)
                .filter(now -> ShopLowering.isTimed(index))
                .flatMap(now -> Members.first(now.eAdapters(), AsPlanned.class))
                .map(source -> index.cached(Lowered.class, () -> {
                    AppliedPlan plan = source.published.apply(stated.shop());
                    Map<String, Boolean> remembered = plan.stored().snapshots();
                    return new Lowered(
                            plan,
                            PlannedPast.addTo(
                                    stated,
                                    plan,
                                    Snapshots.newRests(index, remembered),
                                    Snapshots.oldFamilies(index, remembered)));
                }));
    }
}

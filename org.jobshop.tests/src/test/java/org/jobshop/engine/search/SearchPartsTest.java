package org.jobshop.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jobshop.engine.classic.DispatchRule;
import org.jobshop.engine.classic.Dispatching;
import org.jobshop.engine.explain.Explanation;
import org.jobshop.engine.schedule.OperationGraph;
import org.jobshop.engine.schedule.Placement;
import org.jobshop.engine.schedule.RouteChoice;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.BruteForce;
import org.jobshop.testing.RandomShops;
import org.junit.jupiter.api.Test;

/** The tabu search and the proof each on its own, since in a whole search either would hide the other's faults. */
class SearchPartsTest {
    private static Plan poorPlan(OperationGraph graph) {
        OperationGraph taken = graph.withRoutes(RouteChoice.leastWork(graph));
        return Plan.of(graph, new Dispatching(DispatchRule.LPT).dispatch(taken));
    }

    @Property(tries = 500, seed = "13")
    void theProofReachesTheOptimumFromAPoorPlan(@ForAll long seed) {
        Shop shop = RandomShops.tiny(seed);
        OperationGraph graph = OperationGraph.of(shop);
        Plan plan = poorPlan(graph);
        assertThat(Prover.prove(graph, plan, new Budget(Long.MAX_VALUE, () -> false)))
                .isTrue();
        assertThat(Verifier.check(plan.schedule())).isEmpty();
        assertThat(plan.schedule().makespan()).isEqualTo(BruteForce.makespan(shop));
    }

    @Test
    void aProofThatRunsOutOfWorkClaimsNothing() {
        OperationGraph graph = OperationGraph.of(RandomShops.classic(1, 10, 10));
        assertThat(Prover.prove(graph, poorPlan(graph), new Budget(100_000, () -> false)))
                .isFalse();
    }

    @Property(tries = 200, seed = "14")
    void aWorkerReachesTheOptimumFromAPoorPlan(@ForAll long seed) {
        Shop shop = RandomShops.tiny(seed);
        long optimum = BruteForce.makespan(shop);
        OperationGraph graph = OperationGraph.of(shop);
        Worker worker = new Worker(graph, poorPlan(graph), new SplittableRandom(seed));
        worker.advance(5_000_000, optimum, () -> false);
        assertThat(worker.best().schedule().makespan()).isEqualTo(optimum);
    }

    @Property(tries = 60, seed = "15")
    void everyMoveLeavesAFeasiblePlanWithExactTimes(@ForAll long seed) {
        OperationGraph graph = OperationGraph.of(RandomShops.mixed(seed, 8, 6, 3));
        Plan plan = poorPlan(graph);
        Sequences sequences = new Sequences(graph);
        sequences.load(plan);
        TabuSearch tabu = new TabuSearch(sequences, new SplittableRandom(seed));
        for (int move = 0; move < 50 && tabu.step(0); move++) {
            sequences.saveTo(plan);
            Schedule schedule = asTimed(graph, plan);
            assertThat(Verifier.check(schedule)).isEmpty();
            assertThat(schedule.makespan()).isEqualTo(sequences.makespan());
            assertThat(Explanation.of(schedule).criticalChain().get(0).start()).isZero();
        }
    }

    private static Schedule asTimed(OperationGraph graph, Plan plan) {
        return new Schedule(
                graph.shop(),
                IntStream.of(plan.routes)
                        .flatMap(first -> IntStream.range(first, graph.routeEnd(first)))
                        .mapToObj(node -> new Placement(
                                graph.lot(node),
                                graph.route(node),
                                graph.step(node),
                                graph.machine(node),
                                plan.start(node),
                                plan.ends[node]))
                        .toList());
    }
}

package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jobshop.engine.limits.Routings;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Timeline;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.classic.Enumeration;
import org.jobshop.engine.solver.portfolio.Search;

/** Builds and solves mixes for tests. Enumeration schedules them, so their makespans are the shortest. */
public final class Mixes {
    static final MixRequest PROFIT = request(MixGoal.PROFIT, false);
    static final MixRequest COST = request(MixGoal.COST, false);

    private Mixes() {}

    static MixRequest request(MixGoal goal, boolean whole, int... loading) {
        return new MixRequest(
                goal, whole, IntStream.of(loading).mapToObj(BigDecimal::valueOf).toList());
    }

    static Shop shop(int hours, int machines, Part... parts) {
        Timeline timeline = withHorizon(Timeline.in(Unit.HOURS), hours * Unit.HOURS.ticks());
        List<Part> numbered = new ArrayList<>();
        for (Part part : parts) {
            numbered.add(new Part(
                    numbered.size() + 1, part.name(), part.routes(), part.quantity(), part.demand(), part.family()));
        }
        return Shop.of("", timeline, Routings.machines(machines), numbered);
    }

    /** A route is written {@code "10 @ 2:6 1:5"}: its profit, which is also its cost, then steps as machine:hours. */
    static Part part(String name, String... routes) {
        List<Route> parsed = new ArrayList<>();
        for (String text : routes) {
            String[] halves = text.split(" @ ");
            Route route = Route.inOrder("R" + (parsed.size() + 1), Routings.steps(Unit.HOURS, halves[1]));
            BigDecimal worth = new BigDecimal(halves[0]);
            parsed.add(new Route(route.name(), route.operations(), route.arcs(), worth, worth));
        }
        return new Part(1, name, parsed, BigDecimal.ONE, Part.Demand.ANY, Optional.empty());
    }

    static Part quantity(String pieces, Part part) {
        return new Part(
                part.number(), part.name(), part.routes(), new BigDecimal(pieces), part.demand(), Optional.empty());
    }

    /** An empty {@code most} leaves the demand open. */
    static Part demand(String least, String most, Part part) {
        Optional<BigDecimal> top = most.isEmpty() ? Optional.empty() : Optional.of(new BigDecimal(most));
        return new Part(
                part.number(),
                part.name(),
                part.routes(),
                part.quantity(),
                new Part.Demand(new BigDecimal(least), top),
                Optional.empty());
    }

    static Mix solve(Shop shop, MixRequest request, MixMethod method) {
        return solve(shop, request, method, new Enumeration(), Run.standard());
    }

    static Mix solve(Shop shop, MixRequest request) {
        return solve(shop, request, MixMethod.LP);
    }

    static LinearModel model(Shop shop, MixRequest request, MixMethod method) {
        return chooser(shop, request, Optional.empty(), new Enumeration()).model(method, Run.standard());
    }

    /** The bound by periods alone, whether the best mix would ask for it or not. */
    static double flowBound(Backlog backlog) {
        MixProblem problem = new MixProblem(backlog, PROFIT).relaxed();
        return Flows.bound(
                problem,
                BestMix.largestLots(problem),
                Solvers.quick(MixModel.bounding(problem)).duals(),
                () -> false);
    }

    static String quantities(Mix mix) {
        return String.join(
                " ",
                mix.quantities().stream()
                        .map(quantity -> quantity.quantity().toString())
                        .toList());
    }

    static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    static double[] prices(Mix mix) {
        return mix.limits().stream()
                .mapToDouble(limit -> limit.shadowPrice().orElseThrow())
                .toArray();
    }

    static Timeline withHorizon(Timeline timeline, long ticks) {
        return new Timeline(timeline.unit(), timeline.start(), timeline.now(), OptionalLong.of(ticks));
    }

    /** With the orders planned for their due dates by the default search. */
    static ProductMix chooser(Shop shop, MixRequest request, Optional<SpanModel> model, Scheduler scheduler) {
        Run forDueDates = Run.standard().withObjective(Objective.TARDINESS);
        return new ProductMix(
                Backlog.of(
                        shop, orders -> new Search().solve(orders, forDueDates).schedule()),
                request,
                model,
                scheduler);
    }

    public static Mix solve(Shop shop, MixRequest request, MixMethod method, Scheduler scheduler, Run run) {
        return chooser(shop, request, Optional.empty(), scheduler).solve(method, run);
    }
}

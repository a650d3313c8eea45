package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;

/**
 * A product mix and its schedule.
 *
 * @param value what the quantities earn or cost
 * @param bound no mix that fits the horizon (in whole pieces, if those were asked for) has a better value
 * @param optimal whether the mix fits and meets the bound, but for the rounding of its quantities
 * @param fits whether the mix's lots end within the horizon
 * @param quantities one for every route of every part
 * @param limits one for every machine but suppliers, then for every pool of resources, then for every part cap
 * @param materials one for every material or component that some part needs
 * @param solution a verified schedule, whose shop has the mix's lots and then those that come first; where a route has alternative machines, each of
 *     its lots has a copy of it with one machine for each step
 * @param lotCount how many of those lots are the mix's own
 * @param path for the parametric LP
 */
public record Mix(
        MixMethod method,
        MixGoal goal,
        BigDecimal value,
        BigDecimal bound,
        boolean optimal,
        boolean fits,
        List<Quantity> quantities,
        List<Limit> limits,
        List<Stock> materials,
        Solution solution,
        int lotCount,
        Optional<CapPath> path) {
    public Mix {
        quantities = List.copyOf(quantities);
        limits = List.copyOf(limits);
        materials = List.copyOf(materials);
    }

    /** The most by which a mix that fits could be better; empty if this one does not fit. */
    public Optional<BigDecimal> gap() {
        return fits
                ? Optional.of(
                        optimal
                                ? BigDecimal.ZERO
                                : Decimals.plain(bound.subtract(value).abs()))
                : Optional.empty();
    }

    /** The same with what the best mix has shown of the bound. */
    public Mix beside(Mix best) {
        boolean asGood = fits && best.optimal && value.compareTo(best.value) == 0;
        return new Mix(
                method,
                goal,
                value,
                best.bound,
                optimal || asGood,
                fits,
                quantities,
                limits,
                materials,
                solution,
                lotCount,
                path);
    }

    /** That of its schedule. */
    public Shop shop() {
        return solution.schedule().shop();
    }

    /** The mix's own lots. */
    public List<Lot> lots() {
        return shop().lots().subList(0, lotCount);
    }

    /** Whether its schedule also holds orders, or work that has begun. */
    public boolean sharesShop() {
        return shop().lots().size() > lotCount;
    }

    /** When its own lots are complete. */
    public long end() {
        return Fitted.end(solution.schedule(), lotCount);
    }

    /** The machines' time within the horizon that goes to the work that comes first, in the shop's unit. */
    public double sold() {
        return limits.stream()
                .filter(limit -> limit.kind == Limit.Kind.MACHINE)
                .mapToDouble(Limit::sold)
                .sum();
    }

    /** Whether some lot was given its machines by the mix. */
    public boolean choosesMachines() {
        return shop().declaredParts().stream()
                        .mapToInt(part -> part.routes().size())
                        .sum()
                > quantities.size();
    }

    /** The pieces to make on one route of one part; both are indices. */
    public record Quantity(int part, int route, BigDecimal quantity) {}

    /**
     * A material or a component.
     *
     * @param available what the orders leave of its stock and its deliveries by the horizon
     * @param made by the mix
     * @param used by the mix's steps
     * @param shadowPrice of one more, as for a {@link Limit}
     */
    public record Stock(
            String name, BigDecimal available, BigDecimal made, BigDecimal used, OptionalDouble shadowPrice) {}

    /**
     * Time that the mix may use, in the shop's unit.
     *
     * @param name of the machine, resource or part; of skills that share people, such as "Setter or Operator"
     * @param sold the time that orders and begun work hold, which is not part of what is available
     * @param shadowPrice what one more unit of time earns or saves, never negative; empty unless an LP in fractions
     *     chose these very lots
     */
    public record Limit(
            Kind kind, String name, double sold, double available, double used, OptionalDouble shadowPrice) {
        public double slack() {
            return Math.max(0, available - used);
        }

        public enum Kind {
            MACHINE,
            RESOURCE,
            PART_CAP
        }
    }
}

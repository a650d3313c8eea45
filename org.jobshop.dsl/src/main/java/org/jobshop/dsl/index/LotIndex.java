package org.jobshop.dsl.index;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.FixedRoute;
import org.jobshop.dsl.model.Member;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Order;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Quantity;
import org.jobshop.dsl.syntax.Names;

/** One lot: an order, or a part in a spec without orders. */
public final class LotIndex {
    private final Named owner;
    private final int position;
    private final Part part;
    private final List<Member> members;
    private final List<Fact> facts;
    private final List<RouteIndex> partRoutes;
    private final List<RouteIndex> routes;

    LotIndex(Named owner, int position, Part part, List<RouteIndex> partRoutes, Map<String, RouteIndex> byName) {
        this.owner = owner;
        this.position = position;
        this.part = part;
        this.partRoutes = partRoutes;
        members = owner instanceof Order order ? order.getMembers() : part.getMembers();
        facts = EcoreUtil2.typeSelect(members, Fact.class);
        routes = fixedRoute()
                .map(fixed -> Stream.ofNullable(byName.get(fixed.getName())).toList())
                .orElseGet(this::fittingFacts);
    }

    private List<RouteIndex> fittingFacts() {
        if (facts.isEmpty() || partRoutes.size() == 1) {
            return partRoutes;
        }
        List<RouteIndex> withSteps = partRoutes.stream()
                .filter(route -> facts.stream()
                        .allMatch(fact -> route.find(fact.getStep()).isPresent()))
                .toList();
        List<RouteIndex> withMachines = withSteps.stream()
                .filter(route -> facts.stream()
                        .allMatch(fact -> fact.getMachine() == null
                                || route.machines(route.find(fact.getStep()).orElseThrow())
                                        .contains(fact.getMachine())))
                .toList();
        return withMachines.isEmpty() ? withSteps : withMachines;
    }

    public Named owner() {
        return owner;
    }

    /** Its index among the shop's lots. */
    public int position() {
        return position;
    }

    public Part part() {
        return part;
    }

    /** As messages call it: {@code order "WO-1"}. */
    public String label() {
        return (owner instanceof Order ? "order " : "part ") + Names.written(owner.getName());
    }

    /** One of its steps as messages call it: {@code turn of order "WO-1"}. */
    public String label(int route, int step) {
        return partRoutes.get(route).label(step) + " of " + label();
    }

    /** The lot's own attribute, or else its part's. */
    public <T> Optional<T> attribute(Class<T> type) {
        return Members.first(members, type).or(() -> partRoutes.get(0).partAttribute(type));
    }

    public BigDecimal quantity() {
        return attribute(Quantity.class).map(Quantity::getValue).orElse(BigDecimal.ONE);
    }

    public List<Fact> facts() {
        return facts;
    }

    public Optional<FixedRoute> fixedRoute() {
        return Members.first(members, FixedRoute.class);
    }

    public List<RouteIndex> partRoutes() {
        return partRoutes;
    }

    /** The routes that the lot may take: the one that it names, or else those that fit its facts. */
    public List<RouteIndex> routes() {
        return routes;
    }
}

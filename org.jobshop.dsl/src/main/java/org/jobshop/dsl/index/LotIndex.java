package org.jobshop.dsl.index;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.FixedRoute;
import org.jobshop.dsl.model.Member;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Order;
import org.jobshop.dsl.model.Parent;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Pinned;
import org.jobshop.dsl.model.PriorityChoice;
import org.jobshop.dsl.model.Quantity;
import org.jobshop.dsl.model.Rest;
import org.jobshop.dsl.model.Split;
import org.jobshop.dsl.model.Started;
import org.jobshop.dsl.model.StepReference;
import org.jobshop.dsl.model.StepRelease;
import org.jobshop.dsl.model.Weight;
import org.jobshop.dsl.syntax.Names;

/** One lot: an order, or a part in a spec without orders. */
public final class LotIndex {
    private final Named owner;
    private final int position;
    private final Part part;
    private final List<Member> members;
    private final List<Fact> statedFacts;
    private final List<Fact> facts;
    private final List<Started> shares;
    private final List<Rest> rests;
    private final List<RouteIndex> partRoutes;
    private final List<RouteIndex> routes;

    LotIndex(
            Named owner,
            int position,
            Part part,
            List<RouteIndex> partRoutes,
            Map<String, RouteIndex> byName,
            Set<Fact> withdrawn) {
        this.owner = owner;
        this.position = position;
        this.part = part;
        this.partRoutes = partRoutes;
        members = Members.of(owner);
        statedFacts = EcoreUtil2.typeSelect(members, Fact.class).stream()
                .filter(fact -> !withdrawn.contains(fact))
                .toList();
        List<Member> progress = latestOfEachStep(withdrawn);
        shares = EcoreUtil2.typeSelect(progress, Started.class).stream()
                .filter(later -> progress.stream()
                        .takeWhile(earlier -> !earlier.equals(later))
                        .anyMatch(earlier -> isShare(later, earlier)))
                .toList();
        facts = EcoreUtil2.typeSelect(progress, Fact.class).stream()
                .filter(fact -> !shares.contains(fact))
                .toList();
        rests = EcoreUtil2.typeSelect(progress, Rest.class);
        routes = fixedRoute()
                .map(fixed -> Stream.ofNullable(byName.get(fixed.getName())).toList())
                .orElseGet(this::fittingFacts);
    }

    /** An amendment replaces what was said of a step before. But a rest can be pinned, or started. */
    private List<Member> latestOfEachStep(Set<Fact> withdrawn) {
        List<Member> kept = new ArrayList<>();
        for (Member member : members) {
            if (member instanceof Rest || (member instanceof Fact && !withdrawn.contains(member))) {
                if (member.eContainer() instanceof Amendment) {
                    kept.removeIf(earlier -> replaces(member, earlier));
                }
                kept.add(member);
            }
        }
        return kept;
    }

    private boolean replaces(Member later, Member earlier) {
        boolean together = (later instanceof Rest && earlier instanceof Pinned)
                || (earlier instanceof Rest
                        && (later instanceof Pinned
                                || (later instanceof Started started && started.getLeft() == null)));
        return !together
                && !isShare(later, earlier)
                && partRoutes.stream()
                        .anyMatch(route -> commonStep(route, later, earlier).isPresent());
    }

    /** Whether the two lines start one split step on two machines. Only the first may count its pieces. */
    private boolean isShare(Member later, Member earlier) {
        return later instanceof Started share
                && earlier instanceof Started first
                && share.eContainer().equals(first.eContainer())
                && share.getLeft() == null
                && Stream.of(share, first)
                        .allMatch(each ->
                                each.getMachine() != null && !each.getMachine().isSupplier())
                && !share.getMachine().equals(first.getMachine())
                && partRoutes.stream()
                        .anyMatch(route -> commonStep(route, share, first)
                                .flatMap(step -> Members.first(route.clauses(step), Split.class))
                                .isPresent());
    }

    private static Optional<Integer> commonStep(RouteIndex route, Member one, Member other) {
        return route.find(stepOf(one)).filter(step -> route.find(stepOf(other)).equals(Optional.of(step)));
    }

    /** Of a fact or a rest. */
    public static StepReference stepOf(Member member) {
        return member instanceof Rest rest ? rest.getStep() : ((Fact) member).getStep();
    }

    private List<RouteIndex> fittingFacts() {
        List<Member> settling = settling();
        if (settling.isEmpty() || partRoutes.size() == 1) {
            return partRoutes;
        }
        List<RouteIndex> withSteps = partRoutes.stream()
                .filter(route -> settling.stream()
                        .allMatch(member -> route.find(stepOf(member)).isPresent()))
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

    /** One for each step. */
    public List<Fact> facts() {
        return facts;
    }

    /** A fact, and the further lines of a split step that has started on several machines. */
    public List<Fact> linesOf(Fact fact) {
        return Stream.concat(
                        Stream.of(fact),
                        shares.stream()
                                .filter(share -> partRoutes.stream()
                                        .anyMatch(route -> fact instanceof Started
                                                && commonStep(route, share, fact)
                                                        .isPresent())))
                .toList();
    }

    /** Those of all its facts. */
    public List<Fact> lines() {
        return Stream.concat(facts.stream(), shares.stream()).toList();
    }

    /** The facts, and then the stopped steps. A lot that has any runs on one route. */
    public List<Member> settling() {
        return Stream.<Member>concat(facts.stream(), rests.stream().filter(Rest::isStopped))
                .toList();
    }

    /** Its part's and then its own, so that of two for one step the later counts. */
    public List<StepRelease> stepReleases() {
        List<StepRelease> own = EcoreUtil2.typeSelect(members, StepRelease.class);
        return owner.equals(part)
                        || partRoutes.get(0).partAttribute(StepRelease.class).isEmpty()
                ? own
                : Stream.concat(EcoreUtil2.typeSelect(Members.of(part), StepRelease.class).stream(), own.stream())
                        .toList();
    }

    /** Empty also if that order has gone. */
    public Optional<Parent> parent() {
        return Members.first(members, Parent.class)
                .filter(parent -> !parent.getOrder().eIsProxy());
    }

    /** The step that waits for a component, on each of the part's routes; none if the whole lot must wait. */
    public List<Integer> firstNeeding(Part component) {
        // Only a route that the lot cannot take may lack the step, and its entry is never read.
        return routes.stream().allMatch(route -> route.firstNeeding(component).isPresent())
                ? partRoutes.stream()
                        .map(route -> route.firstNeeding(component).orElse(0))
                        .toList()
                : List.of();
    }

    /** With those that an amendment replaces. */
    public List<Fact> statedFacts() {
        return statedFacts;
    }

    public List<Rest> rests() {
        return rests;
    }

    /** Its own weight or priority, or else its part's. */
    public BigDecimal weight() {
        return weightIn(members)
                .or(() -> partRoutes.get(0).partAttribute(Weight.class).map(Weight::getValue))
                .or(() -> partRoutes.get(0).partAttribute(PriorityChoice.class).map(LotIndex::weightOf))
                .orElse(BigDecimal.ONE);
    }

    private static Optional<BigDecimal> weightIn(List<Member> members) {
        return Members.first(members, Weight.class)
                .map(Weight::getValue)
                .or(() -> Members.first(members, PriorityChoice.class).map(LotIndex::weightOf));
    }

    private static BigDecimal weightOf(PriorityChoice choice) {
        return choice.getPriority().getWeight();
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

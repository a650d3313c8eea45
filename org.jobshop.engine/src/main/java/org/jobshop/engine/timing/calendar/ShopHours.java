package org.jobshop.engine.timing.calendar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;

/** A shop's open hours, each made once when it is first asked for. Not for several threads at once. */
public final class ShopHours {
    private final Shop shop;
    private final long since;
    private final Map<Holders, OpenHours> byHolders = new HashMap<>();
    private final Map<List<Quorum>, OpenHours> byContent = new HashMap<>();

    private record Holders(int machine, List<Operation.Use> uses) {}

    private ShopHours(Shop shop, long since) {
        this.shop = shop;
        this.since = since;
    }

    /** Holds for every instant from time 0 or the earliest fact on. */
    public static ShopHours of(Shop shop) {
        return new ShopHours(shop, KnownWork.of(shop).earliest());
    }

    /** Holds for every instant from this one on, too. */
    public static ShopHours since(Shop shop, long tick) {
        return new ShopHours(shop, Math.min(tick, KnownWork.of(shop).earliest()));
    }

    public Shop shop() {
        return shop;
    }

    public OpenHours machine(int machine) {
        return together(machine, List.of());
    }

    /** For a skill, while any of its people is at work. */
    public OpenHours resource(int resource) {
        return enoughFor(new Operation.Use(resource, false));
    }

    /** For a skill, while as many of its people are at work as the use takes. */
    public OpenHours enoughFor(Operation.Use use) {
        return shared(List.of(quorum(use)));
    }

    public OpenHours person(int person) {
        return shared(List.of(Quorum.of(shop.people().get(person).availability())));
    }

    /** When an operation's changeover and setup can advance on this machine. */
    public OpenHours forSetup(Operation operation, int machine) {
        return together(machine, shop.usesOn(operation, machine));
    }

    /** When an operation's work can advance on this machine. */
    public OpenHours forWork(Operation operation, int machine) {
        return together(
                machine,
                shop.usesOn(operation, machine).stream()
                        .filter(use -> !use.setupOnly())
                        .toList());
    }

    /** When a machine and these resources are open, apart from some pauses. */
    public OpenHours except(List<Span> pauses, int machine, List<Operation.Use> uses) {
        List<Quorum> all = quorums(machine, uses);
        all.add(Quorum.of(new Availability(Optional.empty(), pauses)));
        return OpenHours.ofQuorums(all, shop.timeline(), since);
    }

    private OpenHours together(int machine, List<Operation.Use> uses) {
        return byHolders.computeIfAbsent(new Holders(machine, uses), key -> shared(quorums(machine, uses)));
    }

    private List<Quorum> quorums(int machine, List<Operation.Use> uses) {
        List<Quorum> all = new ArrayList<>();
        all.add(Quorum.of(shop.machines().get(machine).availability()));
        uses.forEach(use -> all.add(quorum(use)));
        return all;
    }

    private Quorum quorum(Operation.Use use) {
        List<Integer> people = shop.skilledIn(use.resource());
        return people.isEmpty()
                ? Quorum.of(shop.resources().get(use.resource()).availability())
                : new Quorum(
                        use.heads(),
                        people.stream()
                                .map(person -> shop.people().get(person).availability())
                                .toList());
    }

    private OpenHours shared(List<Quorum> all) {
        return byContent.computeIfAbsent(all, key -> OpenHours.ofQuorums(all, shop.timeline(), since));
    }
}

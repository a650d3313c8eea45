package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jobshop.engine.explain.Cause;
import org.jobshop.engine.explain.Closure;
import org.jobshop.engine.explain.Holder;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/** Words what time went on, so that it can follow "waited". */
final class CauseWords {
    private static final int NAMED = 2;

    private final Shop shop;
    private final TimeText times;
    private final int subject;
    private final Set<Integer> companions;

    CauseWords(Shop shop) {
        this(shop, -1, Set.of());
    }

    private CauseWords(Shop shop, int subject, Set<Integer> companions) {
        this.shop = shop;
        this.subject = subject;
        this.companions = companions;
        times = TimeText.of(shop);
    }

    /** For a sentence about one lot, and others that wait with it. No lot waits behind itself, but behind a step. */
    CauseWords about(int lot, Set<Integer> others) {
        return new CauseWords(shop, lot, others);
    }

    String end(long tick) {
        return times.clock().end(times.shown(tick));
    }

    String instant(long tick) {
        return times.clock().instant(times.shown(tick));
    }

    String duration(long ticks) {
        return times.clock().hasDates() && ticks > 0
                ? times.duration(ticks)
                : times.clock().duration(ticks);
    }

    String lot(int lot) {
        return shop.lots().get(lot).name();
    }

    String machine(Placement step) {
        return shop.machines().get(step.machine()).name();
    }

    /** {@code turn}; {@code step 10} for a name that is a number; {@code (212)} without a name. */
    String step(Placement step) {
        return shop.operation(step.lot(), step.route(), step.step())
                .name()
                .map(name -> name.chars().allMatch(Character::isDigit) ? "step " + name : name)
                .orElseGet(
                        () -> shop.code(step.lot(), step.route(), step.step()).toString());
    }

    /** The name of a lot's part, if a step needs that as a component. */
    Optional<String> component(int lot, Placement step) {
        OptionalInt part = OptionalInt.of(shop.partOf(lot).number());
        return shop.operation(step.lot(), step.route(), step.step()).handling().needs().stream()
                .map(need -> shop.materials().get(need.material()))
                .filter(material -> lot != step.lot() && material.part().equals(part))
                .map(Material::name)
                .findFirst();
    }

    boolean setsUpAhead(Placement step) {
        return shop.machines().get(step.machine()).traits().setsUpAhead();
    }

    String lotAndStep(Placement step) {
        return lot(step.lot()) + " " + step(step);
    }

    /** {@code A, B and 3 more steps}, of this many in all. */
    static String some(List<String> first, long count, String noun) {
        if (count <= NAMED + 1 && count == first.size()) {
            return Words.listed(first);
        }
        List<String> named = new ArrayList<>(first.subList(0, Math.min(NAMED, first.size())));
        named.add(Figures.count(count - named.size(), "more " + noun));
        return Words.listed(named);
    }

    /** With a comma before the last "and" where the phrases hold lists themselves. */
    static String listed(List<String> phrases) {
        int last = phrases.size() - 1;
        return last > 0 && phrases.stream().anyMatch(phrase -> phrase.contains(" and "))
                ? String.join(", ", phrases.subList(0, last)) + ", and " + phrases.get(last)
                : Words.listed(phrases);
    }

    /** For a summary. */
    String brief(Tally.Cost cost) {
        return duration(cost.ticks()) + " " + reason(cost, false);
    }

    /** With whose hours were closed, and what a queue's time holds besides work. */
    String full(Tally.Cost cost) {
        return duration(cost.ticks()) + " " + reason(cost, true);
    }

    private String reason(Tally.Cost cost, boolean full) {
        Cause cause = cost.cause();
        if (cause instanceof Cause.Plain plain) {
            return plain(plain);
        }
        if (cause instanceof Cause.Queue) {
            return queue(causes(cost, Cause.Queue.class), full);
        }
        if (cause instanceof Cause.Closed) {
            return closed(cost, full);
        }
        if (cause instanceof Cause.Gap) {
            return gap(causes(cost, Cause.Gap.class));
        }
        if (cause instanceof Cause.Changeover changeover) {
            return cost.legs().stream().allMatch(leg -> leg.cause().equals(cause))
                    ? "for changeover from " + changeover.fromFamily()
                    : "for changeovers";
        }
        return cause instanceof Cause.EarlierLot earlier
                ? "for " + lot(earlier.lot()) + " to come first"
                : handling(cause);
    }

    private String handling(Cause cause) {
        if (cause instanceof Cause.Unstaffed lack) {
            return "for " + lack.skill().nameIn(shop) + " to be free";
        }
        if (cause instanceof Cause.StepRelease release) {
            return "for the release of " + inSight(release.step());
        }
        if (cause instanceof Cause.Delivery delivery) {
            return "for the delivery of "
                    + shop.materials().get(delivery.material()).name()
                    + (delivery.contested() ? " (other steps took the stock)" : "");
        }
        if (cause instanceof Cause.Load load) {
            return "for " + lot(load.awaited().lot()) + " to join its load in " + machine(load.awaited());
        }
        if (cause instanceof Cause.Within tie) {
            Placement next = tie.next();
            long within = shop.operation(next.lot(), next.route(), next.step())
                    .handling()
                    .within()
                    .orElseThrow();
            return "so that " + inSight(next) + " could follow on " + machine(next)
                    + (within == 0 ? " at once" : " within " + duration(within));
        }
        return cause instanceof Cause.Outside outside
                ? "at " + outside.supplier().nameIn(shop)
                : "over closed hours";
    }

    private String inSight(Placement step) {
        return step.lot() == subject ? step(step) : lotAndStep(step);
    }

    private static <T> List<T> causes(Tally.Cost cost, Class<T> type) {
        return cost.legs().stream().map(leg -> type.cast(leg.cause())).toList();
    }

    private static String plain(Cause.Plain cause) {
        return switch (cause) {
            case RELEASE -> "for its release";
            case PIN -> "for its pinned start";
            case SHORT_STRETCH -> "for an open stretch long enough to run unbroken";
            case LATE_BATCHES -> "for enough batches from the step before to run unbroken";
            case UNFORCED -> "with nothing in its way";
            case BUFFER -> "so as not to be earlier than the buffer asks";
            case SET_UP_AHEAD -> "for the lot, with the machine set up";
            case SETUP -> "for setup";
            case WORK -> "for work";
            case RECORDED -> "for recorded work";
            case WAIT -> "as its routing demands";
        };
    }

    private String queue(List<Cause.Queue> queues, boolean full) {
        Holder holder = queues.get(0).holder();
        List<Placement> first = new ArrayList<>();
        long unnamed = 0;
        long down = 0;
        long closed = 0;
        long idle = 0;
        long teardown = 0;
        long blocked = 0;
        for (Cause.Queue queue : queues) {
            first.addAll(queue.first());
            unnamed += queue.steps() - queue.first().size();
            down += queue.down();
            closed += queue.closed();
            idle += queue.idle();
            teardown += queue.teardown();
            blocked += queue.blocked();
        }
        // People come back to a step after each night, so their spells of work are no count of steps.
        boolean people = holder.isSkillIn(shop);
        String who = holders(first, unnamed, queues.size() == 1 && !people);
        List<String> notes = new ArrayList<>();
        note(notes, "blocked", blocked);
        note(notes, "teardown", teardown);
        note(notes, people ? "absent" : "down", down);
        if (full) {
            note(notes, holder.isMachine() ? "closed" : "off", closed);
            note(notes, "idle", idle);
        }
        String noted = String.join(", ", notes);
        return "for " + holder.nameIn(shop)
                + (holder.isMachine()
                        ? " behind " + who + (notes.isEmpty() ? "" : " (" + noted + ")")
                        : (people ? " (busy with " : " (held by ") + who + (notes.isEmpty() ? "" : "; " + noted) + ")");
    }

    /** One step may stand in several queues, so the others are counted only for a single one. */
    private String holders(List<Placement> first, long unnamed, boolean counted) {
        List<String> names = new ArrayList<>();
        long others = unnamed;
        for (Placement step : first) {
            String name = holder(step);
            if (names.size() <= NAMED + 1 && !names.contains(name)) {
                names.add(name);
            }
            others += names.subList(0, Math.min(NAMED, names.size())).contains(name) ? 0 : 1;
        }
        if (unnamed > 0 || names.size() > NAMED + 1) {
            names.subList(Math.min(NAMED, names.size()), names.size()).clear();
            names.add(counted ? Figures.count(others, "more step") : "more");
        }
        return Words.listed(names);
    }

    private String holder(Placement step) {
        if (step.lot() == subject) {
            String name = step(step);
            return "its own " + (name.startsWith("step ") ? name : "step " + name);
        }
        return companions.contains(step.lot()) ? lotAndStep(step) : lot(step.lot());
    }

    private void note(List<String> notes, String state, long ticks) {
        if (ticks > 0) {
            notes.add(duration(ticks) + (notes.isEmpty() ? " of it " : " ") + state);
        }
    }

    private String gap(List<Cause.Gap> gaps) {
        Cause.Gap gap = gaps.get(0);
        String name = gap.holder().nameIn(shop);
        boolean one = gaps.stream().allMatch(gap::equals);
        String next = (gap.nextIsPinned() ? "the pinned " : "") + lotAndStep(gap.next());
        if (!gap.tooShort()) {
            return "while " + name + " was free but kept for " + (one ? next : "other steps");
        }
        return one
                ? "as " + name + " was free too briefly before " + next
                : "as " + name + " was free too briefly between other steps";
    }

    private String closed(Tally.Cost cost, boolean full) {
        List<Tally.Cost> kinds = cost.byClosure();
        if (kinds.size() > 1) {
            return "over closed hours"
                    + kinds.stream()
                            .filter(kind -> kind.ticks() > cost.ticks() / 2)
                            .map(kind -> " (mostly " + closed(kind, false) + ")")
                            .findFirst()
                            .orElse("");
        }
        List<Cause.Closed> all = causes(cost, Cause.Closed.class);
        Closure kind = all.get(0).closure();
        // Two calendars may share one night between them.
        boolean several =
                cost.legs().get(all.size() - 1).to() - cost.legs().get(0).from() > cost.ticks();
        String when = closure(kind, several, all.get(0).holder());
        String whose = all.stream()
                .map(Cause.Closed::holder)
                .distinct()
                .map(holder -> holder.nameIn(shop) + (holder.isMachine() ? " closed" : " off"))
                .collect(Collectors.joining(", "));
        return full && kind != Closure.BREAKDOWN ? when + " (" + whose + ")" : when;
    }

    private String closure(Closure kind, boolean several, Holder holder) {
        return switch (kind) {
            case BREAK -> several ? "over breaks" : "over a break";
            case NIGHT -> "overnight";
            case BETWEEN_SHIFTS -> "between shifts";
            case WEEKEND -> several ? "over weekends" : "over the weekend";
            case DAYS_OFF -> "over days off";
            case CLOSED_DAY -> several ? "over closed days" : "over a closed day";
            case CLOSED_DAYS -> "over closed days";
            case BREAKDOWN -> "while " + holder.nameIn(shop) + (holder.isSkillIn(shop) ? " was absent" : " was down");
        };
    }
}

package org.jobshop.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;

/**
 * Seeded specs of three or four orders that mix ovens, suppliers, people, stock and the handling of steps with all other
 * constructs. Each shop takes up about a third of them. A pin or a longest wait may leave it without a plan.
 */
public final class RandomFloors {
    private static final int NOW = 4;
    private static final int MOST_TRIES = 50;
    private static final List<String> FAMILIES = List.of("red", "blue");

    private final Dice dice;
    private final boolean withHours;
    private final boolean underWay;
    private final Set<String> taken = new HashSet<>();
    private final List<String> stations = new ArrayList<>(List.of("A", "B"));
    private final List<String> helpers = new ArrayList<>();
    private final Set<String> running = new HashSet<>();
    private final StringBuilder text = new StringBuilder();

    /** A spec and its text. */
    public record Floor(String text, Spec spec) {}

    /** @param station where its first step runs */
    private record Made(String name, String station, int steps, boolean fixed) {}

    private RandomFloors(Dice dice, boolean withHours) {
        this.dice = dice;
        this.withHours = withHours;
        underWay = dice.percent(40);
        for (String construct :
                ("oven supplier mills changeover ahead speed tools people crew share release within blocks"
                                + " teardown split yield deadline needs parts wait routes branches order pinned transfer")
                        .split(" ")) {
            if (dice.percent(33)) {
                taken.add(construct);
            }
        }
    }

    /** With no calendars, downtime or transfer batches, so that the exact method takes most. */
    public static Floor alwaysOpen(long seed) {
        return valid(seed, false);
    }

    public static Floor withHours(long seed) {
        return valid(seed, true);
    }

    private static Floor valid(long seed, boolean withHours) {
        Dice dice = new Dice(seed);
        for (int tried = 1; ; tried++) {
            String text = new RandomFloors(dice, withHours).write();
            Spec spec = ShopLanguage.instance().read(Path.of("floor.shop"), text);
            if (!spec.hasErrors() && !spec.shop().lots().isEmpty()) {
                return new Floor(text, spec);
            }
            if (tried == MOST_TRIES) {
                throw new IllegalStateException("No valid spec: " + spec.diagnostics() + "\n" + text);
            }
        }
    }

    private String maybe(String construct, int chance, String clause) {
        return taken.contains(construct) ? maybe(chance, clause) : "";
    }

    private String maybe(int chance, String clause) {
        return dice.percent(chance) ? "  " + clause : "";
    }

    private String hours(int least, int most) {
        return dice.between(least, most) + (dice.percent(20) ? ".5 h" : " h");
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    private String write() {
        line("family red, blue" + (underWay ? "\nnow " + NOW + " h" : ""));
        if (withHours) {
            line("start 2027-01-0" + dice.oneOf(List.of(4, 4, 7, 8)) + " 06:00");
            line("calendar Early { mon .. fri 06:00 .. 14:00 }");
            line("calendar Late { mon .. fri 10:00 .. 20:00 }");
            line("calendar Long { mon .. sat 06:00 .. 12:00, 13:00 .. 22:00 }");
        }
        helpers();
        machines();
        if (taken.contains("needs")) {
            line("material Bar { stock " + dice.between(0, 8) + "  arrives " + dice.between(4, 30) + " " + hours(2, 12)
                    + " }");
        }
        List<Made> parts =
                IntStream.range(0, dice.between(2, 3)).mapToObj(this::part).toList();
        int orders = dice.between(3, 4);
        IntStream.range(0, orders).forEach(order -> order(order, parts.get(order % parts.size())));
        line(maybe(
                        "order",
                        80,
                        "precedence { L0" + dice.oneOf(List.of("", ".s0")) + " -> L2" + dice.oneOf(List.of("", ".s1"))
                                + " }")
                .strip());
        return text.toString().replaceAll("\n+", "\n");
    }

    /** Declares something that may have hours and downtime. */
    private void declare(String kind, String name, String traits) {
        String calendar = withHours ? maybe(50, "calendar " + dice.oneOf(List.of("Early", "Late", "Long"))) : "";
        line(kind + " " + name + " {" + calendar + traits + " }");
        if (withHours && dice.percent(15)) {
            int from = dice.between(1, 12);
            line("down " + name + " " + from + " h .. " + hours(from + 1, from + 4));
        }
    }

    private void helpers() {
        if (taken.contains("tools")) {
            int count = dice.between(1, 2);
            declare("resource", "Tool", "  count " + count);
            helpers.addAll(List.of("Tool", "Tool for setup"));
            helpers.add(taken.contains("crew") ? count + " Tool" : "Tool");
            helpers.add(taken.contains("share") ? "Tool 50 %" : "Tool");
        }
        if (taken.contains("people")) {
            declare("person", "Ann", "  skills Fitter, Setter");
            declare("person", "Bob", "  skills Fitter" + maybe(40, ", Setter"));
            helpers.addAll(List.of("Fitter", "Setter for setup", "Setter"));
            helpers.add(taken.contains("crew") ? "2 Fitter" : "Fitter");
            helpers.add(taken.contains("share") ? "Fitter 50 %" : "Ann");
        }
    }

    private String uses(int chance) {
        return helpers.isEmpty() ? "" : maybe(chance, "uses " + dice.oneOf(helpers));
    }

    private void machines() {
        stations.forEach(name -> declare("machine", name, traits(50)));
        if (taken.contains("mills")) {
            declare("machine", "Mill", "  count 2" + traits(50));
            stations.add("Mill");
        }
        if (taken.contains("oven")) {
            declare("machine", "Oven", "  holds " + dice.oneOf(List.of(4, 6, 8, 12)) + traits(15));
            stations.addAll(List.of("Oven", "Oven"));
        }
        if (taken.contains("supplier")) {
            declare("supplier", "Plater", "");
            stations.add("Plater");
        }
    }

    private String traits(int aheadChance) {
        return maybe(
                        "changeover",
                        70,
                        "changeover any -> any " + hours(0, 1) + maybe(40, "changeover red -> blue 2")
                                + maybe(50, "family " + dice.oneOf(FAMILIES)))
                + maybe("ahead", aheadChance, "setup ahead")
                + maybe("speed", 40, "speed " + dice.oneOf(List.of(50, 80, 200)) + " %")
                + uses(20);
    }

    private Made part(int index) {
        String name = "P" + index;
        boolean routes = taken.contains("routes") && dice.percent(50);
        int steps = dice.between(2, 3);
        String station = dice.oneOf(stations);
        line("part " + name + " {" + maybe(75, "family " + dice.oneOf(FAMILIES)) + maybe("oven", 30, "size 2")
                + (index == 0 ? maybe("parts", 50, "stock " + dice.between(1, 4)) : ""));
        for (int route = 0; route < (routes ? 2 : 1); route++) {
            line(routes ? "route R" + route + " {" : "");
            for (int step = 0; step < steps; step++) {
                line(step(step, step == 0 && route == 0 ? station : dice.oneOf(stations), index > 0));
            }
            line(
                    steps < 3
                            ? ""
                            : maybe(
                                    "branches",
                                    60,
                                    "precedence { " + dice.oneOf(List.of("s0, s1 -> s2", "s0 -> s1, s2")) + " }"));
            line(routes ? "}" : "");
        }
        line("}");
        return new Made(name, station, steps, !routes);
    }

    private String step(int index, String station, boolean assembles) {
        String own = maybe("wait", 30, "wait " + hours(1, 2))
                + (index > 0 ? maybe("within", 50, "within " + dice.oneOf(List.of(0, 0, 1, 2))) : "")
                + maybe("yield", 30, "yield " + dice.oneOf(List.of(50, 80)) + " %")
                + maybe("needs", 35, "needs " + dice.oneOf(List.of("0.5", "1", "2")) + " Bar")
                + (assembles ? maybe("parts", 30, "needs 1 P0") : "");
        String head = "  op s" + index + " on " + station + " takes ";
        if (station.equals("Plater")) {
            return head + (dice.percent(30) ? "1 day" : hours(2, 6)) + own;
        }
        boolean perLot = dice.percent(station.equals("Oven") ? 90 : 20);
        boolean setup = dice.percent(45);
        boolean second = !station.equals("Mill") && dice.percent(taken.contains("split") ? 55 : 20);
        String other = second ? "  or on " + (station.equals("A") ? "B" : "A") + " takes " + times(perLot, setup) : "";
        String split = !perLot && (second || station.equals("Mill")) ? maybe("split", 80, "split 2") : "";
        String transfer =
                withHours && !perLot && split.isEmpty() ? maybe("transfer", 50, "transfer " + dice.between(1, 2)) : "";
        return head
                + times(perLot, setup)
                + other
                + own
                + split
                + transfer
                + uses(45)
                + uses(10)
                + maybe("blocks", 45, "blocks")
                + maybe("teardown", 40, "teardown " + hours(0, 1))
                + maybe(12, "unbroken");
    }

    private String times(boolean perLot, boolean setup) {
        String time = perLot ? hours(1, 4) + " per lot" : dice.oneOf(List.of("0.25", "0.5", "0.5", "1"));
        return (dice.percent(4) ? "0" + (perLot ? " per lot" : "") : time) + (setup ? " setup " + hours(0, 1) : "");
    }

    private void order(int index, Made part) {
        int now = underWay ? NOW : 0;
        String quantity = dice.oneOf(List.of("1", "2", "2.5", "3", "4", "4"));
        line("order L" + index + " of " + part.name + " { quantity " + quantity + "  due " + hours(now + 2, now + 14)
                + maybe(30, "weight " + dice.between(2, 3))
                + maybe(20, "release " + hours(now + 1, now + 4))
                + maybe("deadline", 40, "deadline " + hours(now + 4, now + 18))
                + maybe("release", 40, "release s1 " + hours(now + 2, now + 8))
                + (index == 0 ? maybe("parts", 30, "parent L1") : "")
                + (part.fixed ? facts(part, now) : "") + " }");
    }

    private String facts(Made part, int now) {
        String on = "s0 on " + (part.station.equals("Mill") ? "\"Mill 1\"" : part.station);
        boolean free = part.station.equals("Plater") || part.station.equals("Oven") || !running.contains(part.station);
        if (underWay && free && dice.percent(55)) {
            running.add(part.station);
            return "  "
                    + dice.oneOf(List.of(
                            "done s0",
                            "done " + on + " 1 h .. " + hours(2, 3),
                            "started " + on + " 3 h",
                            "started " + on + " 3 h",
                            "started " + on + " 3 h left 1",
                            "stopped s" + dice.below(part.steps) + " left 1"));
        }
        return maybe("pinned", 25, "pinned " + on + " " + hours(now + 1, now + 6));
    }
}

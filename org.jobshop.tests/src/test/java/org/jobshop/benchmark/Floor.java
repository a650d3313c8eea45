package org.jobshop.benchmark;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The machines, people and tools of a generated plant: departments of about twelve machines, with every trade. */
final class Floor {
    static final List<String> FAMILIES = List.of("Steel", "Stainless", "Aluminium", "Brass");
    /** What the tables below give on average when lots come in random order. */
    static final double MEAN_CHANGEOVER = 13;

    static final int SETTERS = 2;

    private static final String CHANGEOVERS =
            "  changeover Steel -> Aluminium 40  changeover any -> Brass 25  changeover Brass -> any 20"
                    + "  changeover any -> any 10";

    final List<Centre> centres = new ArrayList<>();
    final int machines;
    final int departments;

    Floor(int machines) {
        departments = Math.max(1, machines / 12);
        int made = 0;
        for (Trade trade : Trade.values()) {
            int count = Math.max(departments, (int) Math.round(trade.inTwelve * machines / 12.0));
            int number = 0;
            for (int department = 0; department < departments; department++) {
                List<String> names = new ArrayList<>();
                while (number < count * (department + 1) / departments) {
                    names.add(trade.title + ++number);
                }
                centres.add(new Centre(trade, trade.title + "s" + (department + 1), names, department));
            }
            made += count;
        }
        this.machines = made;
    }

    Centre centre(Trade trade, int department) {
        return centres.get(trade.ordinal() * departments + department);
    }

    static String setter(int department) {
        return "Setter" + (department + 1);
    }

    static String operator(int department) {
        return "Operator" + (department + 1);
    }

    static String fixture(int department) {
        return "Fixture" + (department + 1);
    }

    void write(StringBuilder text) {
        text.append("family " + String.join(", ", FAMILIES) + "\n\n");
        for (Centre centre : centres) {
            for (String machine : centre.machines) {
                text.append("machine " + machine + " { calendar " + centre.trade.calendar.title
                        + (centre.trade.needsSetter ? CHANGEOVERS : "") + " }\n");
            }
            if (centre.machines.size() > 1) {
                text.append("group " + centre.name + " { " + String.join(", ", centre.machines) + " }\n");
            }
        }
        text.append('\n');
        for (int department = 0; department < departments; department++) {
            text.append("resource " + setter(department) + " { count " + SETTERS + "  calendar TwoShifts }\n");
            text.append("resource " + operator(department) + " { count 2  calendar TwoShifts }\n");
            text.append("resource " + fixture(department) + " { count 1 }\n");
        }
    }

    /** Repairs of one machine in five, and a meeting of the setters. Saws are spared, since the pins are on them. */
    void writeDowntime(StringBuilder text, Random random, double period) {
        List<String> prone = centres.stream()
                .filter(centre -> centre.trade != Trade.SAW)
                .flatMap(centre -> centre.machines.stream())
                .toList();
        for (int index = 0; index < prone.size(); index += 5) {
            LocalDateTime from = WorkingTime.after(60 * (6 + random.nextInt((int) (period / 60))));
            writeDown(text, prone.get(index), from, 3 + random.nextInt(6));
        }
        writeDown(text, setter(0), WorkingTime.after(WorkingTime.DAY + 7 * 60), 2);
    }

    private static void writeDown(StringBuilder text, String name, LocalDateTime from, int hours) {
        text.append("down " + name + " " + WorkingTime.text(from) + " .. " + WorkingTime.text(from.plusHours(hours))
                + "\n");
    }
}

package org.jobshop.engine.solver.start;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * The settings of a {@link TunedRule}.
 *
 * @param balanced whether routes are chosen to balance the load, rather than for the least time
 */
record Recipe(boolean balanced, Map<Setting, Double> settings) {
    // A change multiplies or divides a setting by up to e to this power.
    private static final double STEP = 1.2;
    private static final int MOST_CHANGES = 3;
    private static final int CHANGES_PER_REROUTING = 6;
    private static final double LARGEST = 20;

    enum Setting {
        /** The slack, in mean task spans, that divides a task's urgency by e. */
        LOOKAHEAD(2),
        /** The wait expected before a later step, as a multiple of its own span. */
        LEAD_BY_LENGTH(0.15),
        /** And as a share of the waits that were seen at its machine. */
        LEAD_BY_QUEUE(0.08),
        /** The share of the later steps' cost that counts against a task. */
        LATER_COST(0.3),
        /** How many times a changeover counts. */
        CHANGEOVER(2.5),
        /** The power to which the machines' prices are raised. */
        PRICES(1.2),
        /** The power to which the lots' weights are raised. */
        WEIGHTS(1),
        /** How long before its last batch arrives a task competes, as a multiple of its own time. */
        OVERLAP(1),
        /** The mean task spans to spare at which a task before a pin goes ahead of all others. */
        PIN_ALLOWANCE(3),
        /** The price of a person's time, against that of an average machine. */
        PEOPLE(2);

        final double first;

        Setting(double first) {
            this.first = first;
        }
    }

    static Recipe first(boolean balanced) {
        return new Recipe(balanced, new EnumMap<>(Setting.class));
    }

    double get(Setting setting) {
        return settings.getOrDefault(setting, setting.first);
    }

    Recipe varied(SplittableRandom random, boolean withPeople) {
        List<Setting> settable = Stream.of(Setting.values())
                .filter(setting -> withPeople || setting != Setting.PEOPLE)
                .toList();
        Map<Setting, Double> other = new EnumMap<>(settings);
        for (int changes = 1 + random.nextInt(MOST_CHANGES); changes > 0; changes--) {
            Setting setting = settable.get(random.nextInt(settable.size()));
            other.put(setting, Math.min(LARGEST, get(setting) * StrictMath.exp(STEP * random.nextDouble(-1, 1))));
        }
        return new Recipe(balanced ^ (random.nextInt(CHANGES_PER_REROUTING) == 0), other);
    }
}

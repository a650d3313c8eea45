package org.jobshop.benchmark.mixes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Writes the spec of a random mix. A profit is about in proportion to the hours, so that no part is an obvious choice. */
final class MixGenerator {
    private static final int MOST_STEPS = 8;

    private MixGenerator() {}

    static String spec(int parts, int machines, int seed) {
        Random random = new Random(1_000_003L * seed + 1009L * parts + machines);
        StringBuilder text = new StringBuilder("horizon 400\nmix { maximize profit }\n");
        IntStream.rangeClosed(1, machines).forEach(machine -> text.append("machine M" + machine + "\n"));
        for (int part = 1; part <= parts; part++) {
            List<Integer> route =
                    new ArrayList<>(IntStream.rangeClosed(1, machines).boxed().toList());
            Collections.shuffle(route, random);
            text.append("part P").append(part).append(" {");
            int hours = 0;
            for (int machine :
                    route.subList(0, random.nextInt(Math.min(3, machines - 1), Math.min(MOST_STEPS, machines) + 1))) {
                int time = random.nextInt(1, 10);
                hours += time;
                text.append("  op on M").append(machine).append(" takes ").append(time);
            }
            text.append(String.format(Locale.ROOT, "\n  profit %.1f", hours * random.nextDouble(0.7, 1.3)));
            text.append(random.nextBoolean() ? "  demand .. " + random.nextInt(4, 20) : "")
                    .append(" }\n");
        }
        return text.toString();
    }
}

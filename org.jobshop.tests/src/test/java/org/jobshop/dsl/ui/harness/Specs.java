package org.jobshop.dsl.ui.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The texts that the workbench tests type and save. */
public final class Specs {
    /** Lindsey (1964), chapter II. Johnson's rule gives 20 hours. */
    public static final String TWO_MACHINES = """
            shop "Two machines"
            machine 1 M1
            machine 2 M2
            part 1 A { op (111) takes 4 op (212) takes 6 }
            part 2 B { op (121) takes 5 op (222) takes 3 }
            part 3 C { op (131) takes 7 op (232) takes 6 }
            """;

    /** M1 then has 4 + 5 + 7 + 100 hours of work, and need never wait. */
    public static final String LONG_PART = "part 4 D { op (141) takes 100 }\n";

    public static final String CLOSING_ARC = " -> (141)";
    public static final String CYCLE =
            "part 4 D { op (141) takes 2 op (242) takes 1 precedence { (141) -> (242)" + CLOSING_ARC + " } }\n";

    public static final String FOREIGN_PROJECT = "<projectDescription><name>other</name></projectDescription>\n";

    /** The place in the workspace of a spec with a cycle, whose markers the first start leaves stale. */
    public static final String UNCHECKED = "/Unchecked/a.shop";

    private Specs() {}

    /** With an effort that no test waits out. */
    public static String endless() {
        return square("1000");
    }

    /** A square shop, whose optimum lies far above its lower bound. */
    public static String square(String effort) {
        int size = 20;
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("schedule { effort " + effort + " }\n");
        List<Integer> machines = new ArrayList<>();
        for (int machine = 1; machine <= size; machine++) {
            text.append("machine M" + machine + "\n");
            machines.add(machine);
        }
        for (int part = 1; part <= size; part++) {
            Collections.shuffle(machines, random);
            text.append("part P" + part + " {\n");
            machines.forEach(
                    machine -> text.append("  op on M" + machine + " takes " + (1 + random.nextInt(99)) + "\n"));
            text.append("}\n");
        }
        return text.toString();
    }
}

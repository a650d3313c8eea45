package org.jobshop.testing;

/** Six parts on six machines in the OR-Library's layout, and the optimum on which GLPK and CBC agree. */
public final class SixBySix {
    public static final int OPTIMUM = 56;

    public static final String TEXT = """
            6 6
            3 4 0 7 5 2 1 9 2 5 4 3
            0 6 3 8 2 4 4 7 5 9 1 2
            3 9 5 3 0 5 2 8 1 4 4 6
            1 2 0 9 3 6 4 4 2 7 5 5
            0 3 1 7 4 8 3 5 5 6 2 9
            5 8 3 2 1 6 0 4 4 9 2 3
            """;

    private SixBySix() {}
}

package org.jobshop.dsl.generator.chart;

import org.jobshop.engine.timing.Phase;

/** What a Gantt chart draws. Each has a shape or a pattern of its own, so that a grey printer loses nothing. */
public enum Symbol {
    WORK("work"),
    SETUP("setup"),
    CHANGEOVER("changeover"),
    TEARDOWN("teardown"),
    BLOCKED("blocked by a finished lot"),
    PAUSE("pause"),
    STARVED("waiting for pieces"),
    DONE("finished"),
    RUNNING("running now"),
    WAIT("wait, as for cooling"),
    LINK("comes before"),
    PIN("pinned"),
    CLOSED("closed"),
    DOWN("down"),
    DUE("due"),
    LATE("late"),
    CRITICAL("decides the end");

    private final String words;

    Symbol(String words) {
        this.words = words;
    }

    static Symbol of(Phase.Kind kind) {
        return switch (kind) {
            case DONE -> DONE;
            case CHANGEOVER -> CHANGEOVER;
            case SETUP -> SETUP;
            case WORK -> WORK;
            case TEARDOWN -> TEARDOWN;
            case BLOCKED -> BLOCKED;
            case PAUSE -> PAUSE;
            case STARVED -> STARVED;
        };
    }

    /** For the legend. */
    public String words() {
        return words;
    }
}

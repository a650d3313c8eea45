package org.jobshop.engine.timing;

import java.util.ArrayList;
import java.util.List;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Phases that follow each other without a gap. What ends before the last one has is left out. */
final class Phases {
    final List<Phase> list = new ArrayList<>();
    private long reached;

    Phases(long start) {
        reached = start;
    }

    void add(Phase.Kind kind, long to) {
        if (to > reached) {
            boolean goesOn = !list.isEmpty() && list.get(list.size() - 1).kind() == kind;
            list.add(new Phase(kind, goesOn ? list.remove(list.size() - 1).from() : reached, to));
            reached = to;
        }
    }

    void addOpen(Phase.Kind kind, OpenHours hours, long to) {
        for (Span stretch : hours.stretches(reached, to)) {
            add(Phase.Kind.PAUSE, stretch.from());
            add(kind, stretch.to());
        }
        add(Phase.Kind.PAUSE, to);
    }
}

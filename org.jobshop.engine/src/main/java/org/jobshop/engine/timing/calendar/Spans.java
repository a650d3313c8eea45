package org.jobshop.engine.timing.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jobshop.engine.model.Span;

/** Sets of instants, as lists of spans in rising order that do not touch. */
public final class Spans {
    private Spans() {}

    /** The instants that at least so many of these spans hold. They may come in any order. */
    public static List<Span> heldBy(int least, List<Span> spans) {
        long[] froms = spans.stream().mapToLong(Span::from).sorted().toArray();
        long[] tos = spans.stream().mapToLong(Span::to).sorted().toArray();
        List<Span> held = new ArrayList<>();
        for (int index = least - 1; index < froms.length; index++) {
            long from = froms[index];
            long to = tos[index - least + 1];
            int last = held.size() - 1;
            if (last >= 0 && held.get(last).to() >= from) {
                held.set(last, new Span(held.get(last).from(), to));
            } else if (to > from) {
                held.add(new Span(from, to));
            }
        }
        return held;
    }

    public static List<Span> merged(List<Span> spans) {
        return heldBy(1, spans);
    }

    public static List<Span> gaps(List<Span> spans) {
        List<Span> gaps = new ArrayList<>();
        long from = -OpenHours.NEVER;
        for (Span span : spans) {
            gaps.add(new Span(from, span.from()));
            from = span.to();
        }
        gaps.add(new Span(from, OpenHours.NEVER));
        return gaps;
    }

    public static List<Span> shared(List<Span> ones, List<Span> others) {
        return heldBy(2, Stream.concat(ones.stream(), others.stream()).toList());
    }
}

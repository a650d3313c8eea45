package org.jobshop.dsl.generator.questions;

import java.time.LocalDate;
import java.util.List;
import org.jobshop.dsl.formatting.Edit;
import org.jobshop.dsl.generator.results.ScheduleRow;
import org.jobshop.dsl.generator.results.TimeText;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;

/** Lines that are added at a spec's end, and the dates in them. */
public final class SpecText {
    private SpecText() {}

    /** With the text's own line ends. */
    public static Edit appending(List<String> lines, String text) {
        String end = text.contains("\r\n") ? "\r\n" : "\n";
        return Edit.insert(text.length(), (text.endsWith("\n") ? "" : end) + String.join(end, lines) + end);
    }

    /** The spec as it would be with them, at the effort that it has. */
    public static Spec with(List<String> lines, Spec spec) {
        String text = spec.sources().get(0).text();
        Spec longer = ShopLanguage.instance().reread(spec, Edit.apply(List.of(appending(lines, text)), text));
        return longer.withEffort(spec.settings().effort());
    }

    /** Throws a {@link RefusedException} with the first error. */
    public static Spec sound(Spec spec) {
        spec.diagnostics().stream().filter(Diagnostic::isError).findFirst().ifPresent(error -> {
            throw new RefusedException(error.withPlace());
        });
        return spec;
    }

    /** Of a step, to its machine and its start. */
    public static String pin(Placement at, Shop shop) {
        ScheduleRow row = ScheduleRow.of(shop, at);
        return "pinned " + (row.name().isEmpty() ? row.code().toString() : Names.writtenStep(row.name())) + " on "
                + Names.written(shop.machines().get(at.machine()).name()) + " "
                + Clock.of(shop).written(at.start());
    }

    /** The line that adds that pin to its lot. */
    public static String pinning(Placement at, Shop shop) {
        // A lot with a pin runs on one route.
        String route = shop.hasOrders() && shop.routesOf(at.lot()).size() > 1
                ? "route "
                        + Names.written(
                                shop.partOf(at.lot()).routes().get(at.route()).name()) + "  "
                : "";
        return amendment(shop.lots().get(at.lot()), route + pin(at, shop), shop);
    }

    static String amendment(Lot lot, String members, Shop shop) {
        return "amend " + (shop.hasOrders() ? "order " : "part ") + Names.written(lot.name()) + " { " + members + " }";
    }

    /** The end of its day, or without dates the next hundredth of the unit. */
    static long dueFor(long completion, Clock clock) {
        long grain = clock.timeline().unit().ticks() / 100;
        return clock.dateOf(completion - 1)
                .map(date -> clock.tickOf(date.toLocalDate().plusDays(1).atStartOfDay()))
                .orElse(-Math.floorDiv(-completion, grain) * grain);
    }

    /** As {@code due} takes it. */
    static String due(long tick, Clock clock) {
        return clock.dayEndingAt(tick).map(LocalDate::toString).orElseGet(() -> clock.written(tick));
    }

    /** A due date in a sentence: {@code Friday 2027-01-08}. */
    static String spoken(long due, TimeText times) {
        return times.clock()
                .dayEndingAt(due)
                .map(TimeText::fullDay)
                .orElseGet(() -> times.clock().hasDates() ? times.spelledOut(due) : times.end(due));
    }
}

package org.jobshop.dsl.results;

import static org.jobshop.dsl.results.Figures.time;

import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.schedule.Solution;
import org.jobshop.engine.shop.LotArc;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.shop.Unit;

/** The answers in a planner's words. */
public final class Sentences {
    private static final int MOST_NAMES = 4;

    private Sentences() {}

    public static String done(Schedule schedule) {
        Shop shop = schedule.shop();
        String date = shop.timeline()
                .start()
                .map(start -> ", on " + dateAndTime(start.plus(Duration.ofMillis(schedule.makespan()))))
                .orElse("");
        return "Everything is done after " + time(schedule.makespan(), shop.unit()) + date + ".";
    }

    private static String dateAndTime(LocalDateTime instant) {
        String pattern = "EEEE uuuu-MM-dd 'at' HH:mm" + (instant.getSecond() == 0 ? "" : ":ss");
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(instant);
    }

    /** What follows {@link #done}: how far it can be from the best, the bottleneck, and how it fits the horizon. */
    public static List<String> aboutSchedule(Solution solution) {
        List<String> sentences = new ArrayList<>(List.of(gap(solution), bottleneck(solution.schedule())));
        horizon(solution.schedule()).ifPresent(sentences::add);
        return sentences;
    }

    private static String gap(Solution solution) {
        if (solution.optimal()) {
            return "No schedule can be shorter: this one is proved to be the best.";
        }
        Unit unit = solution.schedule().shop().unit();
        long gap = solution.schedule().makespan() - solution.lowerBound();
        String share = solution.lowerBound() == 0
                ? ""
                : " (" + Figures.percent(gap, solution.lowerBound(), RoundingMode.CEILING) + ")";
        return "No schedule can take less than " + time(solution.lowerBound(), unit) + ", so this one is at most "
                + time(gap, unit) + share + " longer than the best.";
    }

    private static String bottleneck(Schedule schedule) {
        long[] loads = schedule.machineLoads();
        long most = Arrays.stream(loads).max().orElse(0);
        if (most == 0) {
            return "No machine is a bottleneck, since no operation takes any time.";
        }
        List<String> busiest = IntStream.range(0, loads.length)
                .filter(machine -> loads[machine] == most)
                .mapToObj(machine -> schedule.shop().machines().get(machine).name())
                .toList();
        String names = busiest.size() > MOST_NAMES ? busiest.size() + " machines" : Figures.listed(busiest);
        return (busiest.size() == 1 ? "The bottleneck is " + names + ": it" : "The bottlenecks are " + names + ": each")
                + " works for " + time(most, schedule.shop().unit()) + ", "
                + Figures.percent(most, schedule.makespan()) + " of the time.";
    }

    private static Optional<String> horizon(Schedule schedule) {
        OptionalLong horizon = schedule.shop().timeline().horizon();
        if (horizon.isEmpty()) {
            return Optional.empty();
        }
        Unit unit = schedule.shop().unit();
        long spare = horizon.getAsLong() - schedule.makespan();
        String period = "the horizon of " + time(horizon.getAsLong(), unit);
        return Optional.of(
                spare < 0
                        ? "The work overruns " + period + " by " + time(-spare, unit) + "."
                        : "The work fits " + period
                                + (spare == 0 ? " exactly." : ", with " + time(spare, unit) + " to spare."));
    }

    public static String lotOrder(Shop shop, LotArc arc) {
        return arcEnd(shop, arc.from()) + " ends before " + arcEnd(shop, arc.to()) + " starts.";
    }

    private static String arcEnd(Shop shop, LotArc.End end) {
        String lot = shop.lots().get(end.lot()).name();
        int route = shop.routesOf(end.lot()).get(0);
        OptionalInt step = end.stepOn(route);
        if (step.isEmpty()) {
            return lot;
        }
        return lot + "’s step "
                + shop.operation(end.lot(), route, step.getAsInt())
                        .name()
                        .orElse(shop.code(end.lot(), route, step.getAsInt()).toString());
    }
}

package org.jobshop.dsl.generator.questions;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.ChangeWords;
import org.jobshop.dsl.generator.results.Changes;
import org.jobshop.dsl.generator.results.ChangesJson;
import org.jobshop.dsl.generator.results.Figures;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.ShopTraits;
import org.jobshop.dsl.generator.results.Table;
import org.jobshop.dsl.generator.results.TimeText;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Words;

/** What a what-if changes. */
public final class Comparison implements Answer {
    private final Plan first;
    private final Spec second;
    private final String name;
    private final Outcome a;
    private final Outcome b;
    private final Optional<Outcome> control;
    private final Changes changes;
    private final TimeText times;

    /** @param name what the sentences call the second spec */
    public Comparison(Plan first, Spec second, String name, Watch watch) {
        this.first = first;
        this.second = second;
        this.name = name;
        WhatIf found = WhatIf.of(first, second, watch);
        a = Outcome.of(first);
        b = Outcome.of(found.solution().schedule(), second);
        control = found.control();
        changes = new Changes(
                new Basis.Source(first.spec().file(), WhatIf.carried(first, second)),
                new ScheduleDetails(b.schedule()));
        times = TimeText.of(second.shop());
    }

    public String title() {
        return name + " against " + first.spec().file().getFileName();
    }

    public Changes changes() {
        return changes;
    }

    public ShopTraits traits() {
        return ShopTraits.of(second.shop());
    }

    public boolean isWorse() {
        return a.objective() == b.objective() && a.beats(b);
    }

    @Override
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(List.of(headline()));
        control.ifPresent(
                found -> sentences.add("Part of that gain needs no change: without it, a longer search brings the "
                        + found.aim() + " to " + found.shown() + "."));
        sentences.addAll(new ChangeWords(changes).standings());
        return sentences;
    }

    private String headline() {
        List<String> news = new ArrayList<>();
        String lot = traits().lotWord();
        count(news, Outcome::leftOut, lot, "left out");
        count(news, Outcome::missedDeadlines, "deadline", "missed");
        count(news, Outcome::late, lot, "late");
        if (a.objective() == b.objective() && a.objective() != Objective.MAKESPAN && a.rank() != b.rank()) {
            news.add("the " + b.aim() + (b.rank() < a.rank() ? " falls" : " grows") + " from " + a.shown() + " to "
                    + b.shown());
        }
        long later = b.schedule().makespan() - a.schedule().makespan() + startsLaterBy();
        if (later != 0) {
            news.add("everything is done " + times.duration(Math.abs(later)) + (later < 0 ? " sooner" : " later"));
        }
        if (!news.isEmpty()) {
            return "With " + name + ", " + Words.listed(news) + ".";
        }
        return "With " + name + ", "
                + (changes.isEmpty() ? "there is no difference." : "the plan differs, but is no better and no worse.");
    }

    private void count(List<String> news, ToIntFunction<Outcome> figure, String noun, String state) {
        int was = figure.applyAsInt(a);
        int now = figure.applyAsInt(b);
        if (was != now) {
            news.add((now == 0 ? "no " + noun : Figures.count(now, noun)) + (now > 1 ? " are " : " is ") + state
                    + " instead of " + (was == 0 ? "none" : was));
        }
    }

    private long startsLaterBy() {
        return first.shop()
                .timeline()
                .start()
                .filter(any -> times.clock().hasDates())
                .map(zero -> -times.clock().tickOf(zero))
                .orElse(0L);
    }

    /** The two plans side by side. */
    @Override
    public Table table() {
        List<List<String>> rows = new ArrayList<>();
        if (a.leftOut() + b.leftOut() > 0) {
            rows.add(row("Left out", side -> String.valueOf(side.leftOut())));
        }
        if (a.missedDeadlines() + b.missedDeadlines() > 0) {
            rows.add(row("Missed deadlines", side -> String.valueOf(side.missedDeadlines())));
        }
        if (a.onTimeShare().isPresent() || b.onTimeShare().isPresent()) {
            rows.add(row("Late " + traits().lotWord() + "s", side -> String.valueOf(side.late())));
            rows.add(row(
                    "On-time share",
                    side -> side.onTimeShare()
                            .map(share -> Words.exact(share) + " %")
                            .orElse("")));
            rows.add(row("Weighted lateness", side -> new Outcome(side.schedule(), Objective.TARDINESS).shown()));
        }
        rows.add(row(
                "Everything is done",
                side -> TimeText.of(side.schedule().shop()).end(side.schedule().makespan())));
        return new Table(List.of("", String.valueOf(first.spec().file().getFileName()), "With " + name), 1, rows);
    }

    private List<String> row(String heading, Function<Outcome, String> cell) {
        return List.of(heading, cell.apply(a), cell.apply(b));
    }

    @Override
    public ObjectNode json() {
        ObjectNode json = Json.document("compare").put("summary", headline());
        a.fill(side(json.putObject("a"), first.spec(), a))
                .put("objectiveAfterSearch", control.map(Outcome::value).orElse(null));
        b.fill(side(json.putObject("b"), second, b));
        ChangesJson.fill(json.putObject("changes"), changes);
        return json;
    }

    private static ObjectNode side(ObjectNode json, Spec spec, Outcome outcome) {
        return json.put("file", String.valueOf(spec.file().getFileName()))
                .put("unit", spec.shop().unit().word())
                .put("minimize", outcome.objective().word());
    }
}

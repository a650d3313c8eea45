package org.jobshop.dsl.planfile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Timeline;
import org.jobshop.engine.model.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a plan in the layout of {@code schedule.json}. It needs no shop, and takes the whole file or nothing. */
public final class PlanReader {
    private static final String FORMAT = "jobshop-schedule/1";
    private static final Set<String> LISTS = Set.of("orders", "operations", "finished", "stated", "shares");
    private static final Set<String> UNREAD = Set.of("part", "code", "setup");
    private static final JsonFactory READER = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // What editing by hand leaves behind.
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    private final Item root;
    private final Unit unit;
    private final Clock clock;

    private PlanReader(Item root) throws BadPlanException {
        this.root = root;
        String word = root.required("unit");
        unit = Stream.of(Unit.values())
                .filter(each -> each.word().equals(word))
                .findFirst()
                .orElseThrow(() -> root.fault("unit", "is not seconds, minutes or hours"));
        clock = new Clock(new Timeline(unit, start(root, unit), 0, OptionalLong.empty()));
    }

    /** For everyone who reads a schedule as JSON. */
    public static JsonParser parser(String text) throws IOException {
        return READER.createParser(text);
    }

    public static StoredPlan read(String text) throws BadPlanException {
        Map<String, List<Item>> lists = new HashMap<>();
        Item root = parse(text, lists);
        if (!root.text("format").equals(FORMAT) || !lists.containsKey("operations")) {
            throw new BadPlanException("is no plan: it lacks \"format\": \"" + FORMAT + "\", or the \"operations\"");
        }
        return new PlanReader(root).plan(lists);
    }

    private static Item parse(String text, Map<String, List<Item>> lists) throws BadPlanException {
        try (JsonParser json = parser(text)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new BadPlanException(text.isBlank() ? "is empty" : "is no plan: it holds no JSON object");
            }
            Item root = Item.at(json);
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && LISTS.contains(key)) {
                    lists.put(key, items(json, key.equals("operations")));
                } else {
                    root.take(key, json);
                }
            }
            if (json.nextToken() != null) {
                throw broken(json.currentTokenLocation());
            }
            return root;
        } catch (IOException malformed) {
            throw broken(malformed instanceof JsonProcessingException found ? found.getLocation() : null);
        }
    }

    private static List<Item> items(JsonParser json, boolean withPeople) throws IOException {
        List<Item> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Item item = Item.at(json);
            boolean object = json.isExpectedStartObjectToken();
            for (String key = object ? json.nextFieldName() : null; key != null; key = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && withPeople && key.equals("people")) {
                    item.people().addAll(items(json, false));
                } else {
                    item.take(key, json);
                }
            }
            json.skipChildren();
            item.values().keySet().removeAll(UNREAD);
            items.add(item);
        }
        return items;
    }

    private static BadPlanException broken(@Nullable JsonLocation at) {
        return new BadPlanException("is damaged: its JSON is broken or cut short"
                + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()));
    }

    /** A plan that names no zone was made without changes of the clocks. */
    private static Optional<ZonedDateTime> start(Item root, Unit unit) throws BadPlanException {
        if (!root.has("start")) {
            return Optional.empty();
        }
        ZonedDateTime first;
        try {
            first = root.date("start").atZone(root.has("zone") ? ZoneId.of(root.text("zone")) : ZoneOffset.UTC);
        } catch (DateTimeException unknown) {
            throw root.fault("zone", "is no time zone");
        }
        if (Math.abs(first.getYear()) > Year.MAX_VALUE / 10_000) {
            throw root.fault("start", "is out of range");
        }
        // Of an hour that comes twice, only the plan's end tells which is meant.
        ZonedDateTime second = first.withLaterOffsetAtOverlap();
        boolean isSecond = !second.equals(first)
                && second.plus(root.ticks("makespan", unit), ChronoUnit.MILLIS)
                        .toLocalDateTime()
                        .equals(root.date("endDate"));
        return Optional.of(isSecond ? second : first);
    }

    private StoredPlan plan(Map<String, List<Item>> lists) throws BadPlanException {
        List<StoredPlan.Order> orders = new ArrayList<>();
        for (Item item : lists.getOrDefault("orders", List.of())) {
            orders.add(new StoredPlan.Order(
                    item.required("lot"),
                    item.number("quantity"),
                    item.number("weight"),
                    item.ticksIfAny("due", unit),
                    item.ticksIfAny("completion", unit)));
        }
        List<StoredPlan.Step> steps = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (String list : List.of("finished", "operations")) {
            for (Item item : lists.getOrDefault(list, List.of())) {
                StoredPlan.Step step = list.equals("finished") ? finished(item) : operation(item);
                if (!seen.add(step.key())) {
                    throw item.fault("step", "repeats an earlier one of its lot");
                }
                steps.add(step);
            }
        }
        return new StoredPlan(
                clock.timeline().start(),
                root.ticksIfAny("now", unit).orElse(0),
                Stream.of(Objective.values())
                        .filter(each -> each.word().equals(root.text("minimize")))
                        .findFirst(),
                List.copyOf(orders),
                List.copyOf(steps),
                Optional.of(root.text("draftOf")).filter(digest -> !digest.isEmpty()),
                lists.getOrDefault("stated", List.of()).stream()
                        .collect(Collectors.toMap(
                                item -> item.text("says"),
                                item -> item.text("overtaken").equals("true"),
                                Boolean::logicalOr)),
                shares(lists.getOrDefault("shares", List.of())));
    }

    private List<StoredPlan.Share> shares(List<Item> items) throws BadPlanException {
        List<StoredPlan.Share> shares = new ArrayList<>();
        for (Item item : items) {
            long start = instant(item, "start");
            shares.add(new StoredPlan.Share(
                    item.required("lot"),
                    position(item),
                    item.required("machine"),
                    start,
                    Math.max(start, instant(item, "end"))));
        }
        return List.copyOf(shares);
    }

    private static StoredPlan.Step finished(Item item) throws BadPlanException {
        return new StoredPlan.Step(
                item.required("lot"),
                item.text("route"),
                position(item),
                item.text("name"),
                "",
                0,
                0,
                StoredPlan.State.FINISHED,
                0,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    private StoredPlan.Step operation(Item item) throws BadPlanException {
        long start = instant(item, "start");
        List<StoredPlan.Stint> staff = new ArrayList<>();
        for (Item stint : item.people()) {
            staff.add(new StoredPlan.Stint(
                    stint.required("person"), stint.text("skill"), instant(stint, "start"), instant(stint, "end")));
        }
        return new StoredPlan.Step(
                item.required("lot"),
                item.text("route"),
                position(item),
                item.text("name"),
                item.required("machine"),
                start,
                // One who moves a step by hand may leave its end to the repair.
                Math.max(start, instant(item, "end")),
                switch (item.text("status")) {
                    case "done" -> StoredPlan.State.DONE;
                    case "started" -> StoredPlan.State.STARTED;
                    default -> StoredPlan.State.OPEN;
                },
                Math.max(0, item.ticksIfAny("changeover", unit).orElse(0)),
                pieces(item, "left"),
                pieces(item, "rest"),
                pieces(item, "quantity"),
                List.copyOf(staff));
    }

    private static Optional<BigDecimal> pieces(Item item, String key) throws BadPlanException {
        return item.has(key) ? Optional.of(item.number(key)).filter(count -> count.signum() > 0) : Optional.empty();
    }

    private static int position(Item item) throws BadPlanException {
        BigDecimal step = item.number("step").stripTrailingZeros();
        if (step.scale() > 0 || step.signum() <= 0 || step.compareTo(BigDecimal.valueOf(Capacity.MAX_OPERATIONS)) > 0) {
            throw item.fault("step", "is no position in a route, from 1");
        }
        return step.intValue() - 1;
    }

    /** An edit by hand may have changed the number, or the date beside it. */
    private long instant(Item item, String key) throws BadPlanException {
        String date = key + "Date";
        if (!clock.hasDates() || !item.has(date)) {
            return item.ticks(key, unit);
        }
        if (!item.has(key)) {
            if (Math.abs(ChronoUnit.HOURS.between(clock.dateOf(0).orElseThrow(), item.date(date)))
                    > Capacity.MAX_HOURS) {
                throw item.fault(date, "is out of range");
            }
            return clock.tickOf(item.date(date));
        }
        long tick = item.ticks(key, unit);
        if (!clock.stamp(tick).equals(item.text(date))
                && !clock.dateOf(tick).orElseThrow().equals(item.date(date))) {
            throw item.fault(key, "is " + clock.stamp(tick) + ", which \"" + date + "\" contradicts");
        }
        return tick;
    }
}

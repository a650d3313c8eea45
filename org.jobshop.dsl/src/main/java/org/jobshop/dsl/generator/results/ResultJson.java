package org.jobshop.dsl.generator.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.jobshop.engine.mix.CapPath;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.model.Words;
import org.jspecify.annotations.Nullable;

/** The JSON documents. Scripts rely on their keys: add, but never remove or rename. */
public final class ResultJson {
    private ResultJson() {}

    public static ObjectNode schedule(Solution solution, Objective objective) {
        return ScheduleJson.of(new ScheduleDetails(solution.schedule(), objective, false), solution, objective);
    }

    public static ObjectNode mix(Mix mix) {
        Shop shop = mix.solution().schedule().shop();
        ObjectNode json = Json.document("mix")
                .put("unit", shop.unit().word())
                .put("method", Words.of(mix.method()))
                .put(MixSentences.goalWord(mix.goal()), mix.value())
                .put("bound", mix.bound())
                .put("gap", mix.gap().orElse(null))
                .put("optimal", mix.optimal())
                .put("fits", mix.fits())
                .put("horizon", shop.unit().amount(shop.timeline().horizon().orElseThrow()))
                .put("sold", Json.number(mix.sold()))
                .put("end", shop.unit().amount(mix.end()));
        ArrayNode quantities = json.putArray("quantities");
        for (Mix.Quantity quantity : mix.quantities()) {
            Part part = shop.parts().get(quantity.part());
            quantities
                    .addObject()
                    .put("part", part.name())
                    .put(
                            "route",
                            nullIfEmpty(part.routes().get(quantity.route()).name()))
                    .put("quantity", quantity.quantity());
        }
        if (mix.choosesMachines()) {
            ArrayNode lots = json.putArray("lots");
            mix.lots().forEach(lot -> lots.addObject().put("lot", lot.name()).put("quantity", lot.quantity()));
        }
        ArrayNode limits = json.putArray("limits");
        for (Mix.Limit limit : mix.limits()) {
            ObjectNode item = limits.addObject()
                    .put(
                            "kind",
                            limit.kind() == Mix.Limit.Kind.PART_CAP
                                    ? "cap"
                                    : limit.kind().name().toLowerCase(Locale.ROOT))
                    .put("name", limit.name())
                    .put("sold", Json.number(limit.sold()))
                    .put("available", Json.number(limit.available()))
                    .put("used", Json.number(limit.used()))
                    .put("slack", Json.number(limit.slack()))
                    .putNull("shadowPrice");
            limit.shadowPrice().ifPresent(price -> item.put("shadowPrice", Json.number(price)));
        }
        if (!mix.materials().isEmpty()) {
            ArrayNode materials = json.putArray("materials");
            for (Mix.Stock stock : mix.materials()) {
                ObjectNode item = materials
                        .addObject()
                        .put("name", stock.name())
                        .put("available", stock.available())
                        .put("made", stock.made())
                        .put("used", stock.used())
                        .putNull("shadowPrice");
                stock.shadowPrice().ifPresent(price -> item.put("shadowPrice", Json.number(price)));
            }
        }
        mix.path().ifPresent(path -> {
            ObjectNode parametric =
                    json.putObject("parametric").put("estimatedBy", path.byModel() ? "model" : "lindsey");
            ArrayNode points = put(parametric, path.chosen(), mix).putArray("points");
            path.points().forEach(point -> put(points.addObject(), point, mix).put("breakpoint", point.breakpoint()));
        });
        json.set("schedule", schedule(mix.solution(), Objective.MAKESPAN));
        return json;
    }

    private static ObjectNode put(ObjectNode json, CapPath.Point point, Mix mix) {
        return json.put("theta", Json.number(point.theta()))
                .put(MixSentences.goalWord(mix.goal()), Json.number(point.value()))
                .put("estimate", mix.solution().schedule().shop().unit().amount(point.estimate()));
    }

    private static @Nullable String nullIfEmpty(String name) {
        return name.isEmpty() ? null : name;
    }
}

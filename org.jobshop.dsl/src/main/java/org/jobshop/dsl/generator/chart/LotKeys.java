package org.jobshop.dsl.generator.chart;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;

/** How the bars of each lot are coloured and named. With more lots than colours, the colours tell parts apart. */
final class LotKeys {
    private final Shop shop;
    private final List<String> colours = new ArrayList<>();
    private final List<Gantt.Key> legend = new ArrayList<>();
    private final String usualPrefix;

    LotKeys(Shop shop) {
        this.shop = shop;
        boolean byPart = shop.lots().size() > Labels.COLOUR_COUNT;
        Set<Integer> seenParts = new HashSet<>();
        // A part keeps its colour from chart to chart; a second lot of it takes one that no lot has.
        Set<String> taken = new HashSet<>();
        Map<Integer, Integer> places = new HashMap<>();
        shop.declaredParts().forEach(part -> places.put(part.number(), places.size()));
        ToIntFunction<Lot> partOf =
                lot -> places.getOrDefault(shop.parts().get(lot.part()).number(), 0);
        shop.lots().forEach(lot -> taken.add(Labels.colour(partOf.applyAsInt(lot))));
        int spare = places.size();
        for (Lot lot : shop.lots()) {
            boolean first = seenParts.add(partOf.applyAsInt(lot));
            String colour = Labels.colour(partOf.applyAsInt(lot));
            while (!first && !byPart && !taken.add(colour)) {
                colour = Labels.colour(spare++);
            }
            colours.add(colour);
            if (first || !byPart) {
                legend.add(new Gantt.Key(byPart ? shop.parts().get(lot.part()).name() : lot.name(), colour));
            }
        }
        usualPrefix = usualPrefix(shop.lots());
    }

    /** What stands before the number in most names, such as {@code WO-}. It is dropped where room is short. */
    private static String usualPrefix(List<Lot> lots) {
        return lots.stream()
                .collect(Collectors.groupingBy(lot -> prefix(lot.name()), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }

    private static String prefix(String name) {
        return name.substring(0, Math.max(0, CharMatcher.inRange('0', '9').indexIn(name)));
    }

    List<Gantt.Key> legend() {
        return legend;
    }

    String colour(int lot) {
        return colours.get(lot);
    }

    String shortName(int lot) {
        String name = shop.lots().get(lot).name();
        return prefix(name).equals(usualPrefix) ? name.substring(usualPrefix.length()) : name;
    }

    Track.Item item(Placement placement, long from, long until) {
        int lot = placement.lot();
        return new Track.Item(
                placement, from, until, colour(lot), shop.lots().get(lot).name(), shortName(lot));
    }
}

package org.jobshop.dsl.generator.results;

import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Shop;

/**
 * What only the schedule files of some shops have.
 *
 * @param quantity whether a row may work other pieces than its lot's, as a share or to make up for scrap
 * @param people whether the rows name people
 */
public record ScheduleColumns(boolean quantity, boolean people, boolean deadlines, boolean unplanned) {
    public static ScheduleColumns of(Shop shop) {
        Extent all = Extent.ofAll(shop);
        return new ScheduleColumns(
                all.uses(Feature.SPLITS) || all.uses(Feature.YIELDS),
                all.uses(Feature.PEOPLE),
                all.uses(Feature.DEADLINES),
                all.uses(Feature.MATERIALS) || !shop.unplanned().isEmpty());
    }
}

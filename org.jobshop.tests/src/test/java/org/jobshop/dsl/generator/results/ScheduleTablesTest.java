package org.jobshop.dsl.generator.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.testing.WorkedShop;
import org.junit.jupiter.api.Test;

class ScheduleTablesTest {
    private static final ScheduleDetails WORKED = WorkedShop.details(WorkedShop.TEXT);

    private static List<String> lines(Table table) {
        return Stream.concat(Stream.of(table.headings()), table.rows().stream())
                .map(row -> String.join("|", row))
                .toList();
    }

    @Test
    void ordersComeLateFirstAndMidnightEndsTheDayBefore() {
        assertThat(lines(OrderTable.of(WORKED, WORKED.orders())))
                .containsExactly(
                        "Order|Part|Status|Due|Completion|Lateness|Slack|Lead time|Quantity|Release|Weight",
                        "B|Gear|planned|Mon 4 Jan 13:00|Tue 5 Jan 09:00|20 h||23 h|10||2",
                        "A|Shaft|started|Mon 4 Jan 24:00|Mon 4 Jan 10:00||14 h|4 h|10||1",
                        "C|Pin|planned||Mon 4 Jan 13:00|||4 h|1|Mon 4 Jan 09:00|1");
    }

    @Test
    void anOrderDoneWithoutTimesHasNoDateAndIsNotLate() {
        ScheduleDetails details = WorkedShop.details("""
                machine M part P { op a on M takes 2 }
                order Old of P { due 1  done a }  order New of P { due 2 }
                """);
        assertThat(lines(OrderTable.of(details, details.orders())))
                .containsExactly(
                        "Order|Part|Status|Due|Completion|Slack|Lead time|Quantity",
                        "New|P|planned|2 h|2 h|0 h|2 h|1",
                        "Old|P|done|1 h||||1");
    }

    @Test
    void loadsCountOpenHoursFromNow() {
        // Monday has 6 h left; on Tuesday the plan ends after 3 h, in 1 of which the lathe is down.
        assertThat(lines(LoadTables.machines(WORKED, Load.ofMachines(WORKED))))
                .containsExactly(
                        "Machine|Open|Work|Setup|Changeover|Idle|Busy",
                        "Saw|9 h|1 h|||8 h|11.1 %",
                        "Lathe|8 h|7 h|30 min|30 min|0 min|100 %");
        assertThat(lines(LoadTables.resources(WORKED, Load.ofResources(WORKED))))
                .containsExactly("Resource|Open|Work|Idle|Busy", "Setter|9 h|1 h|8 h|11.1 %");
    }

    @Test
    void standingStillForABatchIsIdleTime() {
        // N works from 2 to 3 and from 4 to 5.
        ScheduleDetails details = WorkedShop.details(
                "machine M machine N part P { quantity 2 op on M takes 2 transfer 1 op on N takes 1 }");
        assertThat(lines(LoadTables.machines(details, Load.ofMachines(details))))
                .contains("N|5 h|2 h|3 h|40 %");
    }

    @Test
    void workListsHoldWhatIsLeftInTimeOrder() {
        List<WorkList> lists = WorkList.all(WORKED, 100);
        assertThat(lists).extracting(WorkList::name).containsExactly("Saw", "Lathe", "Setter");
        assertThat(lines(lists.get(0).table()))
                .containsExactly("Start|End|Order|Part|Step|Note|Quantity", "Mon 4 Jan 12:00|13:00|C|Pin|cut|pinned|1");
        assertThat(lines(lists.get(1).table()))
                .containsExactly(
                        "Start|End|Order|Part|Step|With|Note|Quantity|Changeover|Setup",
                        "Mon 4 Jan 07:00|10:00|A|Shaft|turn||started, 6 left|10||",
                        "Mon 4 Jan 10:00|Tue 09:00|B|Gear|turn|Setter (setup)||10|30 min|30 min");
        assertThat(lines(lists.get(2).table()))
                .containsExactly(
                        "Start|End|Order|Part|Step|Machine|Quantity|Changeover|Setup",
                        "Mon 4 Jan 10:00|11:00|B|Gear|turn|Lathe|10|30 min|30 min");
    }

    @Test
    void longWorkListsShareTheRows() {
        String orders = IntStream.range(0, 30)
                .mapToObj(number -> " order O" + number + " of P { }")
                .collect(Collectors.joining());
        ScheduleDetails details = WorkedShop.details(
                "machine M machine N machine Idle part P { op on M takes 1 op on N takes 1 }" + orders);
        assertThat(WorkList.all(details, 40))
                .extracting(
                        WorkList::name,
                        WorkList::steps,
                        list -> list.table().rows().size())
                .containsExactly(tuple("M", 30, 20), tuple("N", 30, 20));
    }

    @Test
    void timesShowAnotherYearAndOnlyTheSecondsThatMatter() {
        TimeText times = WORKED.times();
        assertThat(times.instant(365 * 24 * 3_600_000L)).isEqualTo("Tue 4 Jan 2028 06:00");
        assertThat(times.instant(90_000)).isEqualTo("Mon 4 Jan 06:01");
        assertThat(times.endAfter(0, 7 * 24 * 3_600_000L)).isEqualTo("Mon 11 Jan 06:00");
        assertThat(times.duration(90_000)).isEqualTo("1 min 30 s");
        assertThat(times.duration(3_690_000)).isEqualTo("1 h 2 min");
    }
}

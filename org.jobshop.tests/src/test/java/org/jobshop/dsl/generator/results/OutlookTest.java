package org.jobshop.dsl.generator.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.jobshop.testing.WorkedShop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlookTest {
    private static final long HOUR = 3_600_000;

    /** From Friday 8 January: 4 h on that day, and the other 12 h on Monday and Tuesday, up to 10:00. */
    private static final String WEEKEND = """
            start 2027-01-08 10:00
            calendar Days { mon .. fri 06:00 .. 14:00 }
            machine M { calendar Days } machine N { calendar Days } machine O { calendar Days }
            resource Ann { count 2 }
            part P { op cut on M takes 15 setup 1 uses Ann for setup }
            """;

    private static ScheduleDetails weekend(String due, String more) {
        return new ScheduleDetails(
                Placed.schedule(WEEKEND + "order A of P { due " + due + " }" + more, "A.cut 8/10:00 12/10:00"));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-01-12 08:00, 0",
        "2027-01-11, 1",
        "2027-01-08, 2",
        "2027-01-09, 2",
        "2027-01-08 00:00, 3",
        "2026-12-31, 8"
    })
    void workingDaysAreThoseAfterTheDueDayUpToTheCompletion(String due, long days) {
        assertThat(weekend(due, "").outlook().workingDaysLate()).hasValue(days);
    }

    @Test
    void oneMachinesOvertimeMakesNoWorkingDayAndABreakdownTakesNone() {
        String more = """
                overtime N 2027-01-09 06:00 .. 2027-01-09 14:00
                down N 2027-01-11 .. 2027-01-11  down O 2027-01-11 .. 2027-01-11
                """;

        assertThat(weekend("2027-01-08", more).outlook().workingDaysLate()).hasValue(2);
    }

    @Test
    void aDueDateOfLongAgoIsNotCountedInDays() {
        assertThat(weekend("1999-01-01", "").outlook().workingDaysLate()).isEmpty();
    }

    @Test
    void keyFiguresOfTheWorkedShop() {
        // A is on time, B is complete a day after it was due, and C has no due date. They take 4, 23 and 4 h, and the
        // cube
        // root of 368 is 7.166.
        assertThat(KeyFigure.allOf(WorkedShop.details(WorkedShop.TEXT)))
                .extracting(KeyFigure::name, KeyFigure::value)
                .containsExactly(
                        tuple("On-time share", "50 %"),
                        tuple("Working days late", "1"),
                        tuple("Lead time", "7 h 10 min"));
    }

    @Test
    void anOrderThatBeganAtAnUnknownTimeHasNoLeadTime() {
        ScheduleDetails details =
                WorkedShop.details("machine M part P { op a on M takes 1 op b on M takes 2 } order O of P { done a }");

        assertThat(details.outlook().leadTime()).isEmpty();
    }

    @Test
    void aStepIsSharedAmongTheWeeksInWhichItRuns() {
        List<PeriodLoad> weeks = PeriodLoad.byWeek(weekend("2027-01-15", ""));

        assertThat(weeks)
                .extracting(
                        week -> week.first().getDayOfMonth(),
                        week -> week.loads().get(0),
                        week -> week.loads().get(3).busy())
                .containsExactly(
                        tuple(4, new Load("M", 4 * HOUR, 3 * HOUR, HOUR, 0, 0, 0), HOUR),
                        tuple(11, new Load("M", 40 * HOUR, 12 * HOUR, 0, 0, 0, 0), 0L));
    }

    @Test
    void daysOnWhichNoMachineIsOpenAreLeftOut() {
        ScheduleDetails details = weekend("2027-01-15", "");
        Table table = LoadTables.overTime(details, PeriodLoad.byDay(details));

        assertThat(table.headings()).containsExactly("Machine or resource", "Fri 8 Jan", "Mon 11 Jan", "Tue 12 Jan");
        assertThat(table.rows().get(0)).containsExactly("M", "4 of 4", "8 of 8", "4 of 8");
    }

    @Test
    void eachMachineShowsWhatRunsNowAndWhatComesNext() {
        ScheduleDetails details = WorkedShop.details(WorkedShop.TEXT);

        assertThat(NextUp.table(details, NextUp.of(details, WorkList.all(details, 100)))
                        .rows())
                .containsExactly(
                        List.of("Saw", "", "", "C cut", "Mon 4 Jan 12:00"),
                        List.of("Lathe", "A turn", "Mon 4 Jan 10:00", "B turn", "Mon 4 Jan 10:00"));
    }
}

package org.jobshop.cli;

import static com.google.common.base.Strings.nullToEmpty;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.cli.PublishedShop.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When steps end that are clocked on. Times are hours from the start, and are worked out by hand. */
class RunningWorkTest {
    private static final String START = "start 2027-01-04 00:00  zone \"UTC\"\n";
    private static final String BOOKED = "now latest  table progress \"booked.csv\"\n";
    private static final String SPLIT = START + """
            machine M1  machine M2  machine Bench  group Mills { M1, M2 }  family Steel, Brass
            part Gear { family Steel  op mill on Mills takes 1 setup 1 split 2  op pack on Bench takes 1 per lot }
            part Pin { family Steel  op turn on M1 takes 1 }
            part Key { family Brass  op turn on M2 takes 1 }
            order G of Gear { quantity 10 }  order P of Pin {}  order K of Key {}
            """;

    @TempDir
    Path folder;

    private long exports;

    /** Rows of order, step, machine, start, end and pieces. An hour stands for its time on the first day. */
    private void book(String rows) throws IOException {
        Path table = Cli.file(
                folder,
                "booked.csv",
                "Order,Step,Machine,Start,End,Qty done\n"
                        + rows.replaceAll("(\\d\\d)h", "2027-01-04 $1:00").replace(';', '\n') + "\n");
        // An old file need not settle.
        Files.setLastModifiedTime(table, FileTime.from(Instant.ofEpochSecond(++exports)));
    }

    private static List<String> steps(PublishedShop shop) throws IOException {
        return rows(shop.schedule().get("operations"), "lot", "machine", "start", "end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Five pieces each, after an hour of setup.
            G,mill,M1,00h,,;G,mill,M2,00h,, | | G M1 0 6;G Bench 6 7;P M1 6 7;K M2 6 7
            # Seven and three.
            G,mill,M1,00h,,;G,mill,M2,03h,, | | G M1 0 8;G Bench 8 9;P M1 8 9;K M2 7 8
            # Seven, and three that take twice as long.
            G,mill,M1,00h,,;G,mill,M2,00h,, | amend machine M2 { speed 50 % } | G M1 0 8;G Bench 8 9;P M1 8 9;K M2 7 9
            # The six that are left at 3 need no more setup.
            G,mill,M1,00h,,;G,mill,M2,00h,,;G,mill,M1,,03h,2;G,mill,M2,,03h,2 | | G M1 0 6;G Bench 6 7;P M1 6 7;K M2 6 7
            # M1 made one and began again at 3. Of the other nine it gets three, and M2 six.
            G,mill,M1,00h,03h,1;G,mill,M1,03h,,;G,mill,M2,00h,, | | G M2 0 7;G Bench 7 8;P M1 7 8;K M2 7 8
            # M2 is changed over for its four pieces, and back again.
            G,mill,M1,00h,,;G,mill,M2,00h,, | amend machine M2 { family Brass  changeover any -> any 2 } | G M1 0 7;G Bench 7 8;P M1 7 8;K M2 7 10
            G,mill,M1,00h,,;G,mill,M2,00h,, | amend part Gear { op mill { teardown 2 } } | G M1 0 6;G Bench 6 7;P M1 8 9;K M2 8 9
            """)
    void theSharesOfASplitStepHoldBothMachines(String bookings, String more, String plan) throws IOException {
        book(bookings);

        assertThat(steps(PublishedShop.in(folder, SPLIT + BOOKED + nullToEmpty(more))))
                .containsExactlyInAnyOrder(plan.split(";", -1));
    }

    @Test
    void sharesOutliveThePlanThatIsPublishedWhileTheyRun() throws IOException {
        String both = "G,mill,M1,00h,,;G,mill,M2,03h,,";
        book(both);
        PublishedShop shop = PublishedShop.in(folder, SPLIT + BOOKED);
        shop.run("verify", shop.plan()).exits(0);

        shop.replace("now latest", "now 5 h as planned").run("publish").exits(0);
        assertThat(steps(shop)).containsExactlyInAnyOrder("G M1 0 8", "G Bench 8 9", "P M1 8 9", "K M2 7 8");
        book("");
        assertThat(rows(shop.schedule("--fresh").get("operations"), "lot", "machine", "start", "end"))
                .contains("G M1 0 8", "K M2 7 8");
        book(both + ";G,mill,M2,03h,07h,3");
        shop.replace("now 5 h as planned", "now latest").run("report").exits(0);
        assertThat(steps(shop)).containsExactlyInAnyOrder("G M1 0 8", "G Bench 8 9", "P M1 8 9", "K M2 7 8");
    }

    @Test
    void aTypedShareNeedsAMachineOfItsOwn() throws IOException {
        String typed = SPLIT + "now 3 h  amend order G { started mill on M1 0 h  started mill on M2 3 h }\n";
        PublishedShop shop = PublishedShop.in(folder, typed);
        assertThat(steps(shop)).contains("G M1 0 8", "K M2 7 8");

        assertThat(shop.add("amend order K { started turn 3 h }")
                        .run("schedule")
                        .err())
                .contains("M2 does one step at a time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Ann leaves at 14:00, and is back at 06:00.
            uses Operator |               | A,turn,Lathe,12h,,                    | 32
                          | uses Operator | A,turn,Lathe,12h,,                    | 32
                          | uses Ann      | A,turn,Lathe,12h,,                    | 32
                          | uses Operator | A,turn,Lathe,12h,,;A,turn,Lathe,,13h,1 | 32
                          | uses Operator | A,turn,Lathe,15h,,                    | 34
                          | uses 2 Fitter | A,turn,Lathe,12h,,                    | 32
                          | uses Crane    | A,turn,Lathe,12h,,                    | 32
                          | uses Fitter   | A,turn,Lathe,12h,,                    | 16
            # Its setup takes from 13:00 to 07:00, and the work needs nobody.
                          | setup 2 uses Setter for setup | A,turn,Lathe,13h,,    | 35
            """)
    void aBookedStepPausesWhileItsPeopleAreOff(String ofMachine, String ofStep, String bookings, String end)
            throws IOException {
        book(bookings);
        String shop = START + BOOKED + """
                calendar Early { mon .. fri 06:00 .. 14:00 }  calendar Two { mon .. fri 06:00 .. 22:00 }
                person Ann { calendar Early  skills Operator, Setter, Fitter }
                person Bob { calendar Two  skills Fitter }  resource Crane { calendar Early }
                machine Lathe { calendar Two  %s }
                part Shaft { op turn on Lathe takes 1 %s }
                order A of Shaft { quantity 4 }
                """.formatted(nullToEmpty(ofMachine), nullToEmpty(ofStep));

        assertThat(rows(PublishedShop.in(folder, shop).schedule().get("operations"), "status", "end"))
                .containsExactly("started " + end);
    }
}

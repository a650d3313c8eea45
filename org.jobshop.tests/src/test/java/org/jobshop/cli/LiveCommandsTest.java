package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.testing.Exports;
import org.jobshop.testing.Slow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on a spec that reads its tables in place. */
@Slow
class LiveCommandsTest {
    private static final String ORDERS =
            "Order;Part;Qty;Due;Priority;Status\nA;Shaft;4;05/02/2027;high;REL\nB;Shaft;2;06/02/2027;low;REL\n";

    private Exports exports;
    private Path folder;

    @BeforeEach
    void export(@TempDir Path temporary) {
        folder = temporary;
        exports = new Exports(folder)
                .with("erp/ops.csv", "Part,Step,Operation,Platz,Time\nShaft,10,cut,Saw,60\nShaft,20,turn,Lathe,120\n")
                .with("erp/open.csv", ORDERS)
                .with(
                        "erp/booked.csv",
                        "Order,Step,Platz,Start,End,Good\nA,10,Lathe,2027-01-04 06:00,,\nB,10,Saw,2027-01-04 06:00,2027-01-04 07:00,1\n");
    }

    private Cli importing(String out, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "import",
                                folder.resolve("erp/ops.csv"),
                                folder.resolve("erp/open.csv"),
                                "--out",
                                folder.resolve(out),
                                "--unit",
                                "minutes",
                                "--column",
                                "Platz=machine",
                                "--dates",
                                "dmy",
                                "--status",
                                "REL=planned",
                                "--start",
                                "2027-01-04T06:00"),
                        Stream.of(more))
                .toArray());
    }

    private Cli importingLive(String... tables) {
        Stream<Path> files = Stream.of(tables).map(name -> folder.resolve("erp/" + name + ".csv"));
        return importing("week.shop", Stream.concat(Stream.of("--live"), files).toArray())
                .exits(0);
    }

    private Shop shop(String name) {
        return ShopLanguage.instance().read(folder.resolve(name)).shop();
    }

    private void assertSameShop(String one, String other) {
        assertThat(shop(one))
                .usingRecursiveComparison()
                .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                .isEqualTo(shop(other));
    }

    @Test
    void aLiveImportIsTheShopThatACopyIsUntilTheNextExport() {
        importing("copy.shop").exits(0);
        importing("week.shop", "--live").exits(0);
        assertThat(exports.spec())
                .content()
                .contains("table routings \"erp/ops.csv\" { column machine \"Platz\"", "priority high 3")
                .doesNotContain("Shaft");
        assertSameShop("week.shop", "copy.shop");
        exports.with("erp/open.csv", ORDERS + "C;Shaft;1;07/02/2027;low;REL\n");
        assertThat(shop("week.shop").lots()).hasSize(3);
        assertThat(Cli.run("import", folder.resolve("erp/ops.csv"), "--live")
                        .exits(2)
                        .err())
                .contains("needs --out");
    }

    @Test
    void aLiveImportTellsNeedsStockAndPeopleFromOrders() {
        exports.with("erp/ops.csv", "Part,Platz,Time,People\nShaft,Saw,60,\"setter, 2 Clamp\"\n")
                .with("erp/a.csv", "Item,Component,Qty\nShaft,Bar,2\n")
                .with("erp/b.csv", "Item,On hand\nBar,5\n")
                .with("erp/purchases.csv", "Order,Item,Qty,Due\nP1,Bar,7,13/01/2027\n")
                .with("erp/c.csv", "Name,Shift,Skills\nAnn,Early,Setter\n");

        Cli imported = importingLive("a", "b", "purchases", "c");

        Shop shop = shop("week.shop");
        assertThat(imported.err()).contains("everybody works day and night");
        assertThat(shop.lots()).extracting(lot -> lot.name()).containsExactly("A", "B");
        assertThat(shop.people()).extracting(person -> person.name()).containsExactly("Ann");
        assertThat(shop.resources())
                .extracting(resource -> resource.name() + " " + resource.count())
                .containsExactly("Clamp 2", "Setter 1");
        assertThat(shop.operation(0, 0, 0).handling().needs())
                .singleElement()
                .satisfies(need -> assertThat(need.perPiece()).isEqualByComparingTo("2"));
        assertThat(shop.materials()).singleElement().satisfies(bar -> {
            assertThat(bar.stock()).isEqualByComparingTo("5");
            assertThat(bar.deliveries())
                    .singleElement()
                    .satisfies(delivery -> assertThat(delivery.quantity()).isEqualByComparingTo("7"));
        });
    }

    @Test
    void aLiveImportTellsMachinesAndAbsencesFromBookings() {
        exports.with("erp/ops.csv", "Part,Platz,Time\nShaft,Saw,60\n")
                .with("erp/a.csv", "Machine,Count,Calendar,Uses\nSaw,2,Early,Sawyer + Crane\n")
                .with("erp/b.csv", "Employee,Machine,From,To\nAnn,,13/01/2027,14/01/2027\n")
                .with("erp/skill-matrix.csv", "Name,Sawyer\nAnn,3\n")
                .with("erp/holidays.csv", "Date,Reason\n25/12/2027,Christmas\n");

        Cli imported = importingLive("a", "b", "skill-matrix", "holidays");

        Shop shop = shop("week.shop");
        assertThat(imported.err())
                .contains("every machine runs day and night", "holidays.csv", "None of this table counts yet");
        assertThat(shop.machines()).extracting(machine -> machine.name()).containsExactly("Saw 1", "Saw 2");
        assertThat(shop.resources()).extracting(resource -> resource.name()).containsExactly("Crane", "Sawyer");
        assertAway(48);
    }

    @Test
    void bookingsAreNoDowntimeWhateverTheirOrdersAreCalled() {
        exports.with("erp/booked.csv", "Ticket,Step,Machine,Start,End\nB,10,Saw,2027-01-04 06:00,2027-01-04 07:00\n");

        importing("week.shop", "--live", folder.resolve("erp/booked.csv"), "--column", "order=Ticket")
                .exits(0);

        assertThat(exports.spec()).content().contains("table progress").doesNotContain("holidays");
    }

    @ParameterizedTest
    @CsvSource({"machines, machines", "machines-downtime, holidays", "equipment-maintenance, holidays"})
    void theTitleTellsMachinesWithDatesFromTheirDowntime(String title, String kind) {
        String file = "erp/" + title + ".csv";
        exports.with(file, "Machine,Count,Start,End\nSaw,1,13/01/2027,14/01/2027\n");

        importing("week.shop", "--live", folder.resolve(file)).exits(0);

        assertThat(exports.spec()).content().contains("\ntable " + kind + " \"" + file);
    }

    @Test
    void absencesCountBesideASheetOfHolidays() throws IOException {
        Path file = folder.resolve("erp/away.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet holidays = book.newWorksheet("Holidays");
            holidays.value(0, 0, "Date");
            holidays.value(1, 0, "2027-12-25");
            Worksheet absences = book.newWorksheet("Absences");
            absences.value(0, 0, "Person");
            absences.value(0, 1, "Date");
            absences.value(1, 0, "Ann");
            absences.value(1, 1, "2027-01-13");
        }
        exports.with("erp/staff.csv", "Name,Skills\nAnn,Setter\n");

        importing("week.shop", "--live", file, folder.resolve("erp/staff.csv")).exits(0);

        assertThat(exports.spec()).content().contains("// table holidays \"erp/away.xlsx\" { sheet \"Holidays\"");
        assertAway(24);
    }

    @Test
    void absencesUnderNameAskForTheirColumn() {
        exports.with("erp/staff.csv", "Name,Skills\nAnn,Setter\n")
                .with("erp/absences.csv", "Name,From,To\nAnn,13/01/2027,14/01/2027\n");
        Path staff = folder.resolve("erp/staff.csv");
        Path absences = folder.resolve("erp/absences.csv");

        assertThat(importing("first.shop", "--live", staff, absences).exits(0).err())
                .contains("--column \"person=Name\"");
        importing("week.shop", "--live", staff, absences, "--column", "person=Name")
                .exits(0);
        assertAway(48);
    }

    private void assertAway(int hours) {
        assertThat(shop("week.shop").people().get(0).availability().downtime())
                .singleElement()
                .satisfies(away -> assertThat(away.to() - away.from()).isEqualTo(hours * 3_600_000L));
    }

    @Test
    void bookingsThatFitBothRoutesKeepThePublishedOne() throws IOException {
        exports.with("booked.csv", "Order,Step,Start,End\n");
        PublishedShop shop = PublishedShop.in(folder, """
                start 2027-01-04 06:00  now latest  table progress "booked.csv"
                machine Saw  machine Mill  machine Lathe
                part Pin {
                  route Milled { op cut on Saw takes 1  op shape on Mill takes 5 }
                  route Turned { op cut on Saw takes 1  op shape on Lathe takes 2 }
                }
                order A of Pin
                """);
        exports.with("booked.csv", "Order,Step,Start,End\nA,cut,2027-01-04 06:00,2027-01-04 07:00\n");

        assertThat(PublishedShop.rows(shop.schedule().get("operations"), "machine", "end"))
                .containsExactly("Saw 1", "Lathe 3");
        assertThat(shop.run("schedule").err()).isEmpty();
        Files.delete(shop.plan());
        assertThat(shop.run("schedule").exits(0).err())
                .contains("fit more than one route, so it is taken to be on Milled");
    }

    @Test
    void xmiHoldsTheTablesAsTheyAreNow() throws IOException {
        importing("week.shop", "--live", folder.resolve("erp/booked.csv")).exits(0);
        Files.writeString(exports.spec(), Files.readString(exports.spec()) + """
                amend part Shaft { op turn { wait 5 }  op gone { wait 1 } }
                amend order A { pinned cut 2027-01-04 09:00 }
                amend order B { pinned 20 2027-01-06 09:00 }
                amend order Old { weight 2 }
                precedence { Old, A.cut -> B.turn }
                """);
        assertThat(shop("week.shop").timeline().now()).isEqualTo(Unit.HOURS.ticks());
        assertThat(Cli.run("report", exports.spec()).exits(0).out())
                .contains("Now is Mon 4 Jan 07:00, the time of the latest booking.");
        assertThat(folder.resolve("reports/week/index.html")).content().contains("Now is Mon 4 Jan 07:00");
        exports.with(
                "week.xmi",
                Cli.run("export", exports.spec(), "--to", "xmi").exits(0).out());
        Cli.run("import", folder.resolve("week.xmi"), "--out", folder.resolve("back.shop"))
                .exits(0);
        assertThat(folder.resolve("back.shop")).content().doesNotContain("table");
        assertSameShop("back.shop", "week.shop");
    }

    @Test
    void aWatchRenewsTheReportAndKeepsItThroughAHalfWrittenExport() throws Exception {
        importing("plant.shop", "--live").exits(0);
        exports.with("week.shop", "include \"plant.shop\"\n");
        Path schedule = folder.resolve("reports/week/schedule.csv");
        StringWriter said = new StringWriter();
        Thread watch = new Thread(() -> new JobShopCommand(new Interrupt(), Instant.EPOCH)
                .run(
                        new PrintWriter(said),
                        new PrintWriter(said),
                        "report",
                        "--watch",
                        exports.spec().toString()));
        watch.start();
        try {
            awaitRound(said, 1);
            String first = Files.readString(schedule);

            exports.with("erp/open.csv", ORDERS + "Late;Sh");
            awaitRound(said, 2);
            assertThat(said.toString()).contains("Changed: open.csv", "ends in the middle of row 4");
            assertThat(schedule).hasContent(first);

            exports.with("erp/open.csv", ORDERS + "Late;Shaft;1;07/02/2027;low;REL\n");
            awaitRound(said, 3);
            assertThat(schedule).content().contains("Late");

            exports.with("week.plan.json", "{");
            awaitRound(said, 4);
            assertThat(said.toString()).contains("Changed: week.plan.json");
        } finally {
            watch.interrupt();
            watch.join();
        }
    }

    private static void awaitRound(StringWriter said, int round) throws InterruptedException {
        for (int waited = 0; said.toString().split("Watching for", -1).length <= round; waited++) {
            assertThat(waited).as("%s", said).isLessThan(2_000);
            Thread.sleep(50);
        }
    }
}

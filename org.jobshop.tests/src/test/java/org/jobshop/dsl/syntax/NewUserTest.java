package org.jobshop.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jobshop.dsl.ide.SpecServices;
import org.jobshop.dsl.ide.fixes.Fix;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.testing.AtDesk;
import org.jobshop.testing.Desk;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a new user types, what the first message says, and what the first quick fix of each error makes of it. */
class NewUserTest extends AtDesk {
    private static final int MOST_SLIPS = 5;
    private static final Map<String, String> PLACES = Map.of(
            "step", "part P {\n  op on Saw %s\n}\n",
            "part", "part P {\n  %s\n}\n",
            "order", "order A of P {\n  %s\n}\n",
            "calendar", "calendar C {\n  %s\n}\n",
            "file", "%s\n");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            step     | takes 5 minutes                  | Write 5 min.                               | takes 5 min
            step     | takes 5mins                      | Write 5 min.                               | takes 5 min
            step     | takes 5 Min                      | Write 5 min.                               | takes 5 min
            step     | takes 1:30                       | 90 min if this is hours and minutes, or 90 s | takes 90 min
            step     | takes 1:30 min                   | Write 90 s.                                | takes 90 s
            step     | takes 1:30:05                    | Write 5405 s.                              | takes 5405 s
            step     | takes 2 weeks                    | 336 h for that long round the clock, or 80 | takes 336 h
            step     | takes 1 week                     | or 40 h for 40 working hours a week        | takes 168 h
            step     | takes 1 wait 1.5d                | 36 h for that long round the clock.        | takes 1 wait 36 h
            step     | takes 1 h 30 min                 | Write 90 min.                              | takes 90 min
            step     | takes 1h30                       | Write 90 min.                              | takes 90 min
            step     | takes 2 min 15 sec               | Write 135 s.                               | takes 135 s
            step     | takes 1 1/2 h                    | Write 1.5.                                 | takes 1.5 h
            step     | takes 1,5 h                      | Write 1.5.                                 | takes 1.5 h
            step     | takes 5 min each                 | per piece                                  | takes 5 min
            step     | takes 5 min/pc                   | per piece                                  | takes 5 min
            step     | for 5 min                        | 'takes' in place of 'for'                  | takes 5 min
            step     | time 5                           | 'takes' in place of 'time'                 | takes 5
            step     | 5 min                            | Add 'takes'                                | takes 5 min
            step     | takes 5;                         | Remove ';'                                 | takes 5
            step     | , takes 5                        | Remove ','                                 | takes 5
            step     | takes 5 at cost $3               | Remove '$'                                 | takes 5 at cost 3
            step     | takes 5 requires R               | 'uses' in place of 'requires'              | takes 5 uses R
            step     | takes 5 # old                    | starts with //                             | takes 5 // old
            step     | takes 5 sharp blade              | If it starts a remark, put //              |
            step     | takes 5 setup 10%                | found '%'                                  |
            step     | or Mill takes 5                  | Each machine has its own time              |
            step     | and Mill takes 5                 | write two operations                       |
            step     | setup 10 takes 5                 | 'setup' comes after 'takes'                |
            part     | operation cut on Saw takes 5     | 'op' in place of 'operation'               | op cut on Saw takes 5
            part     | op cut on machine Saw takes 5    | Remove 'machine'                           | op cut on Saw takes 5
            part     | op cut at Saw takes 5            | 'on' in place of 'at'                      | op cut on Saw takes 5
            part     | op cut: on Saw takes 5           | Remove ':'                                 | op cut on Saw takes 5
            part     | op 10 cut on Saw takes 5         | write "10 cut"                             | op "10 cut" on Saw takes 5
            part     | op cut takes 5 on Saw            | The machine comes before the time          |
            part     | op on Saw takes 5 demand 100 200 | A second number                            |
            order    | qty 5                            | 'quantity' in place of 'qty'               | quantity 5
            order    | quantity = 5                     | Remove '='                                 | quantity 5
            order    | quantity=5                       | Remove '='                                 | quantity 5
            order    | quantity 5 pcs                   | Remove 'pcs'                               | quantity 5
            order    | quantity 1,250                   | 1250 if it marks thousands, or 1.25        | quantity 1250
            order    | quantity 1'250                   | Write 1250.                                | quantity 1250
            order    | quantity 1,250,000               | Write 1250000.                             | quantity 1250000
            order    | quantity 1.250,5                 | Write 1250.5.                              | quantity 1250.5
            order    | quantity 5, due 8                | Remove ','                                 | quantity 5 due 8
            order    | quantity 5; qty 8                | Remove ';'                                 | quantity 5 quantity 8
            order    | due: 5                           | Remove ':'                                 | due 5
            order    | due date 2027-01-08              | Remove 'date'                              | due 2027-01-08
            order    | due "2027-01-08"                 | Only names take quotes                     | due 2027-01-08
            order    | due 08.01.2027                   | 2027-01-08 for 8 January.                  | due 2027-01-08
            order    | due 1/8/2027                     | for 1 August, or 2027-01-08                | due 2027-08-01
            order    | due 1/25/2027                    | Write 2027-01-25 for 25 January.           | due 2027-01-25
            order    | due 2027/01/08                   | Write 2027-01-08                           | due 2027-01-08
            order    | due 8 Jan 2027                   | Write 2027-01-08                           | due 2027-01-08
            order    | due 31.02.2027                   | is not a date                              |
            order    | due 2027-01-08 at 2:15 pm        | Remove 'at'                                | due 2027-01-08 14:15
            order    | priority 1                       | larger weight is the more urgent           |
            calendar | Mon-Fri 08:00 - 16:00            | Write mon.                                 | mon .. fri 08:00 .. 16:00
            calendar | monday to friday 08:00-16:00     | Write mon.                                 | mon .. fri 08:00 .. 16:00
            calendar | mon 6am .. 2pm                   | Write 06:00.                               | mon 06:00 .. 14:00
            calendar | mon 12:30pm .. 12am              | Write 12:30.                               | mon 12:30 .. 00:00
            calendar | mon 0800 .. 16.30                | Write 08:00.                               | mon 08:00 .. 16:30
            calendar | mon 8 .. 4                       | Write 8:00.                                | mon 8:00 .. 4:00
            calendar | mon tue wed 08:00 .. 16:00       | A list has commas                          | mon, tue, wed 08:00 .. 16:00
            calendar | weekdays 08:00 .. 16:00          | 'mon .. fri' in place of                   | mon .. fri 08:00 .. 16:00
            calendar | holiday 2027-01-06               | 'closed' in place of                       | closed 2027-01-06
            calendar | closed sat, sun                  | closed already                             |
            file     | machine CNC-1                    | Write "CNC-1".                             | machine "CNC-1"
            file     | machine Big Drill Press          | write "Big Drill Press"                    | machine "Big Drill Press"
            file     | machine Mill #2                  | write "Mill #2"                            | machine "Mill #2"
            file     | machine 3D Printer               | Write "3D Printer".                        | machine "3D Printer"
            file     | machine 'Mill 1'                 | straight double quotes                     | machine "Mill 1"
            file     | machine A, B                     | its own declaration                        |
            file     | machine Lathe count 2            | { count 2 }                                |
            file     | resource Setter 2                | { count 2 }                                |
            file     | Part X { }                       | Did you mean 'part'?                       | part X { }
            file     | product X { }                    | 'part' in place of                         | part X { }
            file     | job J of X                       | 'order' in place of                        | order J of X
            file     | part X { } }                     | closes nothing                             | part X { }
            file     | part X { op on Saw takes 1       | is never closed                            | part X { op on Saw takes 1 }
            file     | order WO-1 for Shaft             | Write "WO-1".                              | order "WO-1" of Shaft
            file     | order WO1 Shaft                  | Add 'of'                                   | order WO1 of Shaft
            file     | order WO1 of 5 Shaft             | { quantity 5 }                             |
            file     | -- Week 1                        | starts with //                             | // Week 1
            file     | unit min                         | 'minutes' in place of                      | unit minutes
            file     | down Saw 1 h 3 h                 | A second number                            |
            file     | precedence { A => B }            | '->' in place of '=>'                      | precedence { A -> B }
            file     | precedence { A before B }        | '->' in place of                           | precedence { A -> B }
            file     | minimize makespan                | schedule { }                               |
            file     | limits { confidence 95% }        | Remove '%'                                 | limits { confidence 95 }
            """)
    void theHintLeadsToWhatWasMeant(String place, String typed, String hint, @Nullable String meant) {
        String text = PLACES.get(place).formatted(typed);
        assertThat(ShopLanguage.instance().syntaxFaults(text).get(0).problem().message())
                .contains(hint);
        if (meant != null) {
            assertThat(mended(text).replaceAll(" +", " "))
                    .isEqualTo(PLACES.get(place).formatted(meant).replaceAll(" +", " "));
        }
    }

    private String mended(String typed) {
        String text = typed;
        for (int slip = 0;
                slip < MOST_SLIPS && !ShopLanguage.instance().syntaxFaults(text).isEmpty();
                slip++) {
            SpecServices services = desk.open(text).services();
            List<Fix> fixes = services.fixes(services.view().diagnostics().get(0));
            assertThat(fixes).as(text).isNotEmpty();
            text = Desk.results(fixes.get(0).change().get()).get("test.shop");
        }
        return text;
    }
}

package org.jobshop.dsl.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlagTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Give --unit seconds, minutes or hours, or name it. | Choose “Unit of times”, or name it.
            If not, give --clock hm or --clock ms.             | If not, choose “1:30 means: 90 minutes” or “1:30 means: 90 seconds”.
            Check --dates and the heading.                     | Check “Dates” and the heading.
            Say so, as in --status "WIP $1=planned".           | Say so. For example, choose “Order statuses: WIP $1=planned”.
            For any other file, leave out --live.              | For any other file, clear “Read the tables in place”.
            Give --encoding windows-1252.                      | Choose “Encoding: windows-1252”.
            Give --column "lotTime=Run (h)".                   | Choose the role “Lot time” for Run (h).
            Give --column ignore=HEADING.                      | Choose the role “Leave out” for its column.
            The part A--unit is unknown.                       | The part A--unit is unknown.
            """)
    void aMessageNamesTheFieldsAndNoFlags(String message, String plain) {
        assertThat(Flag.inPlainWords(message, true)).isEqualTo(plain);
    }
}

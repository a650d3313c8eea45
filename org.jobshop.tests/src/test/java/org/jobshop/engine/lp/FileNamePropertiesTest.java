package org.jobshop.engine.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.engine.lp.Models.named;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class FileNamePropertiesTest {
    @Property(tries = 200, seed = "3")
    void anyNamesGiveLegalFiles(@ForAll @Size(min = 1, max = 6) List<@StringLength(max = 150) String> names) {
        LinearModel model = named(Stream.concat(names.stream(), names.stream()).toList());
        assertThat(new FileNames(model).variables)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[A-Za-z][A-Za-z0-9_]{0,49}"));
        assertThat(LpFormat.write(model).split("\\R"))
                .allMatch(line -> line.matches("\\\\ \\P{Cc}*|[A-Za-z0-9_ :+>=]+"));
        assertThat(MpsFormat.write(model).split("\\R")).allMatch(line -> line.matches("\\* \\P{Cc}*|[A-Za-z0-9_ ]+"));
    }
}

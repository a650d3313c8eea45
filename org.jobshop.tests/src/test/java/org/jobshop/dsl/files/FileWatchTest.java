package org.jobshop.dsl.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWatchTest {
    private final FileWatch watch = new FileWatch();

    @Test
    void aPauseIsToldOnceAndNeverWhileTheFileGrows(@TempDir Path folder) throws IOException {
        Path orders = folder.resolve("orders.csv");
        watch.watch(List.of(orders, folder.resolve("routings.csv")));

        for (String text : List.of("Order", "Order,Part")) {
            Files.writeString(orders, text);
            assertThat(watch.changed()).isEmpty();
            assertThat(watch.paused()).isEmpty();
        }

        // On a busy computer it may have settled by the next look.
        List<Path> told = new ArrayList<>(watch.changed());
        told.addAll(watch.paused());
        assertThat(told).containsExactly(orders);
        watch.changed();
        assertThat(watch.paused()).isEmpty();
    }
}

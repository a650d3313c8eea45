package org.jobshop.dsl.spec;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.TableRows;
import org.jobshop.dsl.model.Table;
import org.jobshop.dsl.problems.Problem;

/** Reads tables as the declarations that their rows mean. Another module provides it as a service. */
public interface TableSource {
    /**
     * One {@code table} line.
     *
     * @param name what messages call the file
     * @param unsettled whether to take the file as it is, although it may still be written
     */
    record Request(Table line, Path file, String name, boolean unsettled) {}

    /** The text has declarations only, and is blank if the table has none or cannot be read. */
    record Content(String text, TableRows rows, List<Problem> problems) {}

    /**
     * The content of each table, in their order. They are all of one of the {@link SpecTables#ROUNDS}. One source reads
     * all the rounds of one spec.
     *
     * @param known the spec with the tables of the earlier rounds. Its references must not be followed before the last.
     * @param publishedRoutes by lot, the route that the floor is working to
     */
    List<Content> read(List<Request> tables, SpecIndex known, Supplier<Map<String, String>> publishedRoutes);

    static TableSource find() {
        return ServiceLoader.load(TableSource.class, TableSource.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }
}

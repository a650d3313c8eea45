package org.jobshop.engine.limits;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The 39 shops to which Lindsey (1964) fitted the equations, as printed in its table 1. */
public final class Table1 {
    /** The mean of the distribution from which their operation times were drawn. */
    public static final double MEAN_TIME = 50;

    public static final List<Row> ROWS = read();

    private Table1() {}

    private static List<Row> read() {
        try (InputStream file = Objects.requireNonNull(Table1.class.getResourceAsStream("table1.csv"), "table1.csv")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(Table1::row)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Row row(String line) {
        double[] cells =
                Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
        double meanTime = cells[4] / cells[1];
        ShopVariables variables = new ShopVariables(
                cells[3], cells[4], cells[5], cells[6], cells[7], cells[8], cells[9], cells[10], cells[11], cells[12],
                meanTime);
        return new Row((int) cells[0], (int) cells[1], cells[2], variables);
    }

    /** A shop, and the shortest of the 100 schedules sampled for it. */
    public record Row(int machines, int parts, double makespan, ShopVariables variables) {}
}

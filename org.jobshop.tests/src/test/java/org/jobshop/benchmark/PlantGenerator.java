package org.jobshop.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** A plant with every construct of the language, and orders that keep it busy. One seed gives one text. */
public final class PlantGenerator {
    private static final int FEWEST_OPERATIONS = 100;
    /** Machine minutes of the planning period for each operation, idle time included. */
    private static final int MINUTES_PER_OPERATION = 240;

    private final String head;
    private final OrderBook book;
    private final Facts facts;

    /** @param operations exactly this many, with one route counted for each order */
    public PlantGenerator(long seed, int operations) {
        if (operations < FEWEST_OPERATIONS) {
            throw new IllegalArgumentException(
                    "A plant needs at least " + FEWEST_OPERATIONS + " operations, not " + operations + ".");
        }
        Random random = new Random(seed);
        // 12 machines for 200 operations, about 40 for 2,000 and 150 for 20,000.
        Floor floor = new Floor(Math.max(12, (int) Math.round(12 * StrictMath.pow(operations / 200.0, 0.548))));
        double period = (double) operations * MINUTES_PER_OPERATION / floor.machines;
        Catalogue catalogue =
                new Catalogue(floor, random, 8 * floor.departments * (2 + operations / floor.machines / 24));
        book = new OrderBook(catalogue, random, operations, period);
        Balance.fit(floor, book.orders, period);
        facts = new Facts(book.orders, floor);

        StringBuilder text = new StringBuilder();
        text.append("shop \"Generated plant, " + operations + " operations, seed " + seed + "\"\nunit minutes\n");
        text.append("start " + WorkingTime.text(WorkingTime.START) + "\n");
        text.append("now " + WorkingTime.text(WorkingTime.NOW) + "\n\n" + WorkingTime.CALENDARS + "\n");
        floor.write(text);
        floor.writeDowntime(text.append('\n'), random, period);
        text.append('\n');
        catalogue.machined.forEach(product -> product.write(text));
        catalogue.assemblies.forEach(product -> product.write(text));
        head = text.append('\n').toString();
    }

    /** The spec in which an order is allowed, on average, this many times its own work from its release. */
    public String text(double tightness) {
        StringBuilder text = new StringBuilder(head);
        book.write(text, facts, tightness);
        return text.toString();
    }

    /** Takes a seed, a number of operations and the file to write; a tightness after them replaces the calibration. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 3 || arguments.length > 4) {
            System.err.println("Usage: PlantGenerator SEED OPERATIONS FILE [TIGHTNESS]");
            System.exit(2);
        }
        PlantGenerator plant = new PlantGenerator(Long.parseLong(arguments[0]), Integer.parseInt(arguments[1]));
        Path file = Path.of(arguments[2]);
        if (arguments.length == 4) {
            Files.writeString(file, plant.text(Double.parseDouble(arguments[3])));
            return;
        }
        Calibration calibration = Calibration.of(plant);
        Files.writeString(file, plant.text(calibration.tightness()));
        System.out.println(calibration);
    }
}

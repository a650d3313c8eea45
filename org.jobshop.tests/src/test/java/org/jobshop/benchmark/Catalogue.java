package org.jobshop.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Draws the parts of a plant. Each is at home in one department, and sends one step in five to any. */
final class Catalogue {
    static final int FEWEST_STEPS = 3;

    private static final List<Integer> LENGTHS = List.of(5, 7, 3, 6, 4, 8, 5, 6);
    private static final List<Map.Entry<String, Trade>> MACHINING = List.of(
            Map.entry("turn", Trade.LATHE),
            Map.entry("bore", Trade.LATHE),
            Map.entry("mill", Trade.MILL),
            Map.entry("slot", Trade.MILL),
            Map.entry("drill", Trade.DRILL),
            Map.entry("face", Trade.GRINDER));

    final List<Product> machined = new ArrayList<>();
    final List<Product> assemblies = new ArrayList<>();
    private final Floor floor;
    private final Random random;
    private int home;

    Catalogue(Floor floor, Random random, int parts) {
        this.floor = floor;
        this.random = random;
        for (int index = 0; index < parts; index++) {
            home = index / LENGTHS.size() % floor.departments;
            machined.add(machinedPart(index));
        }
        for (int index = 0; index < Math.max(2 * floor.departments, parts / 8); index++) {
            home = index % floor.departments;
            assemblies.add(assembly(index));
        }
    }

    private Product machinedPart(int index) {
        int length = LENGTHS.get(index % LENGTHS.size());
        boolean hardened = length >= 6;
        List<Map.Entry<String, Trade>> menu = new ArrayList<>(MACHINING);
        Collections.shuffle(menu, random);
        List<Step> steps = new ArrayList<>(List.of(step("cut", Trade.SAW, false)));
        int machining = length - (hardened ? 3 : 1);
        for (int next = 0; next < machining; next++) {
            boolean overlaps = next + 1 < machining && (index + next) % 4 == 0;
            steps.add(step(menu.get(next).getKey(), menu.get(next).getValue(), overlaps));
        }
        if (hardened) {
            steps.add(step("harden", Trade.FURNACE, false));
            steps.add(step("grind", Trade.GRINDER, false));
        }
        List<Step> other = new ArrayList<>();
        if (index % 5 == 1) {
            other.addAll(steps);
            Trade instead = steps.get(1).centre().trade == Trade.MILL ? Trade.LATHE : Trade.MILL;
            other.set(1, step("rough", instead, false));
        }
        return new Product("P" + (1001 + index), family(), 10 * (2 + random.nextInt(7)), steps, other);
    }

    private Product assembly(int index) {
        List<Step> steps = List.of(
                step("kit", Trade.BENCH, false),
                step("cover", Trade.DRILL, false),
                step("fit", Trade.BENCH, false),
                step("test", Trade.BENCH, false));
        return new Product("A" + (101 + index), family(), 10 * (2 + random.nextInt(3)), steps, List.of());
    }

    private String family() {
        return Floor.FAMILIES.get(random.nextInt(Floor.FAMILIES.size()));
    }

    private Step step(String name, Trade trade, boolean overlaps) {
        int department = random.nextInt(5) == 0 ? random.nextInt(floor.departments) : home;
        Centre centre = floor.centre(trade, department);
        List<String> machines = new ArrayList<>(centre.machines);
        boolean onGroup = machines.size() > 1 && random.nextInt(5) < 2;
        if (!onGroup) {
            Collections.shuffle(machines, random);
            machines = machines.subList(0, Math.min(machines.size(), random.nextInt(4) == 0 ? 1 : 2));
        }
        if (trade == Trade.FURNACE) {
            int cooling = 60 * (1 + random.nextInt(3));
            return new Step(name, centre, machines, onGroup, 120 + random.nextInt(180), 0, cooling, " unbroken");
        }
        double run = 1 + 5 * random.nextDouble();
        double setup = trade == Trade.BENCH ? 0 : trade.needsSetter ? 20 + random.nextInt(41) : 5 + random.nextInt(11);
        int transport = department == home ? 0 : 30;
        String extras = uses(centre) + (overlaps ? " transfer 10" : "");
        return new Step(name, centre, machines, onGroup, run, setup, transport, extras);
    }

    private String uses(Centre centre) {
        String setter = centre.trade.needsSetter ? " uses " + Floor.setter(centre.department) + " for setup" : "";
        return switch (centre.trade) {
            case MILL -> setter + (random.nextInt(5) == 0 ? " uses " + Floor.fixture(centre.department) : "");
            case GRINDER -> setter + (random.nextInt(3) == 0 ? " uses " + Floor.operator(centre.department) : "");
            case DRILL -> " uses " + Floor.operator(centre.department);
            default -> setter;
        };
    }
}

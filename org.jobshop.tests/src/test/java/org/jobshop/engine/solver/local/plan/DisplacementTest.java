package org.jobshop.engine.solver.local.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.engine.model.Schedule.LONG_AGO;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.solver.search.Anchors;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.solver.search.Leash;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;

class DisplacementTest {
    private static final long HOUR = Unit.HOURS.ticks();

    /** Each order's completion after one cold spell, from a plan that takes the orders in turn. The last is new. */
    private static String rebooked(String text, int mostMoves) {
        Shop shop = Specs.valid(text).shop();
        TaskModel model = TaskModel.of(shop);
        PartialSchedule board = new PartialSchedule(model);
        IntStream.of(model.open).forEach(task -> board.place(model.tasks[task], 0));
        List<Placement> published = board.schedule().placements().stream()
                .filter(step -> step.lot() < model.lots() - 1)
                .toList();
        Leash leash = new Leash(new Anchors(model, published, LONG_AGO), Leash.Reach.ALL, mostMoves, 1, 0);
        Goal goal = new Goal(shop, Objective.TARDINESS, Optional.of(leash));
        Outlook outlook = new Outlook(model);
        Guide guide = new Guide(goal, HOUR, OptionalLong.empty(), new PinWeights(model, HOUR), HOUR / 100.0);

        new Displacement(model, goal, outlook)
                .anneal(board.placed, new Displacement.Spell(guide, 10_000, 0, 0, false), new Dice(1))
                .lay(board);

        assertThat(Verifier.check(board.schedule())).isEmpty();
        return IntStream.range(0, model.lots())
                .mapToObj(lot -> shop.lots().get(lot).name() + board.completion(lot) / HOUR)
                .collect(Collectors.joining(" "));
    }

    @Test
    void aHeavyOrderTakesTheOperatorFromALightOneOnAnotherMachine() {
        String text = """
                machine Saw  machine Drill  resource Operator
                part Bar { op on Saw takes 2 uses Operator }
                part Plate { op on Drill takes 2 uses Operator }
                order A of Bar { due 2 }
                order B of Bar { due 4  weight 9 }
                order N of Plate { due 2  weight 9 }
                """;

        assertThat(rebooked(text, 1)).isEqualTo("A6 B4 N2");
    }

    @Test
    void stepsSlipAlongAnOperatorWithoutAMove() {
        String text = """
                machine Saw  machine Mill  machine Drill  resource Operator
                part Bar { op on Saw takes 2 uses Operator }
                part Block { op on Mill takes 2 uses Operator }
                part Plate { op on Drill takes 2 uses Operator }
                order A of Bar { due 4  weight 9 }
                order B of Block { due 6  weight 9 }
                order C of Bar { due 8  weight 9 }
                order N of Plate { due 2 }
                """;

        assertThat(rebooked(text, 0)).isEqualTo("A4 B6 C8 N2");
    }

    @Test
    void aStepHoldsOnlyWhatItsOwnMachineUses() {
        // The old saw needs the operator only to set up, and there is no setup. So N can run there beside A.
        String text = """
                resource Operator
                machine Saw { uses Operator }  machine Old { uses Operator for setup }  machine Gate
                part Pass { op in on Gate takes 1 }
                part Rod { op on Saw takes 2 }
                part Bar { op on Saw takes 2 or on Old takes 2 }
                now 1
                order Gone of Pass { done in 0 .. 1 }
                order A of Rod { due 3  weight 9 }
                order N of Bar { due 3 }
                """;

        assertThat(rebooked(text, 0)).isEqualTo("Gone1 A3 N3");
    }

    @Test
    void aFirstStepDisplacesAnotherSoThatTheSecondReachesAHole() {
        // The drill has room only until 4. N gains 36 by that, and A loses 16 at most; displacing B would gain nothing.
        String text = """
                machine Saw  machine Drill
                part Bar { op on Saw takes 2 }
                part Plate { op on Drill takes 20 }
                part Rod { op on Saw takes 2  op on Drill takes 2 }
                order A of Bar { due 2  weight 4 }
                order B of Bar { due 4 }
                order C of Plate { release 4  due 24  weight 50 }
                order N of Rod { due 8  weight 2 }
                """;

        assertThat(rebooked(text, 1)).endsWith("C24 N4");
    }
}

package org.jobshop.engine.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;

class PrioritiesTest {
    @Test
    void aStepThatIsOnlyATeardownKeepsItsPlaceBeforeALongOne() {
        TaskModel model = TaskModel.of(Specs.valid("""
                machine M1  machine M2
                part B { op b on M2 takes 5 }
                part A { due 1  op a on M1 takes 0 teardown 1  op c on M2 takes 0 }
                """).shop());
        PartialSchedule board = new PartialSchedule(model);
        for (int task : new int[] {1, 2, 0}) {
            board.place(model.tasks[task], 0);
        }

        assertThat(board.placed.starts).containsExactly(0, 0, 0);
        assertThat(Priorities.leftShifted(model, board.placed).placed.starts).containsExactly(0, 0, 0);
    }
}

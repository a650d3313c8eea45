package org.jobshop.engine.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.jobshop.engine.model.Shop;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void ofTwoSharesInOneTurnOneHasMoved() {
        Shop shop = Specs.valid("machine Saw  part Pin { op on Saw takes 1 }").shop();
        assertThat(Turns.moved(shop, new int[4], new int[] {0, 1, 1, 2})).containsExactly(false, true, false, false);
    }
}

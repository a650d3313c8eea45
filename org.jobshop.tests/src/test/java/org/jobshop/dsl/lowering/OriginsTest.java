package org.jobshop.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.engine.model.Declaration;
import org.jobshop.engine.model.Declaration.Kind;
import org.jobshop.testing.Specs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginsTest {
    /** The first order is left out, so the shop numbers the others differently from the spec. */
    private static final String SPEC = """
            machine Dip { count 2 }
            person Ann
            material Paint { stock 1 }
            part Rim {
              op dip on Dip takes 1 blocks
              op coat on Dip takes 1 uses Ann needs Paint
                within 2
            }
            order Huge of Rim { quantity 9 }
            order Small of Rim {
              release coat 5
            }
            down Ann 1 .. 2
            down Dip 3 .. 4
            """;

    @ParameterizedTest
    @CsvSource({
        "LOT,0,0,10",
        "BLOCKS,0,0,5",
        "WITHIN,0,1,7",
        "STEP_RELEASE,0,1,11",
        "PERSON_DOWN,0,0,13",
        "MACHINE_DOWN,1,0,14",
        "MATERIAL,0,0,3",
        "RESOURCE_COUNT,0,0,2"
    })
    void findsTheLineOf(Kind kind, int owner, int item, int line) {
        Origins origins =
                new Origins(ShopLanguage.instance().parse(Specs.valid(SPEC)).index());
        assertThat(origins.of(new Declaration(kind, owner, item))).isEqualTo("test.shop:" + line);
    }
}

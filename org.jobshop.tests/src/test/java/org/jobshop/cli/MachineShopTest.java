package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.testing.Manual.blocks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jobshop.testing.Manual;
import org.jobshop.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps docs/tutorial/machine-shop.md true to its example. */
@Slow
class MachineShopTest {
    private static final Path PAGE = Manual.DOCS.resolve("tutorial/machine-shop.md");

    private static JsonNode verifiedPlan(Path spec) throws IOException {
        String json = Cli.run("schedule", spec, "--effort", "0.02", "--format", "json")
                .exits(0)
                .out();
        Cli.run("verify", spec, Files.writeString(spec.resolveSibling("plan.json"), json))
                .exits(0);
        return new ObjectMapper().readTree(json);
    }

    private static String firstStart(JsonNode plan, String order) {
        return plan.get("operations").findParents("lot").stream()
                .filter(step -> step.get("lot").asText().equals(order))
                .map(step -> step.get("startDate").asText())
                .sorted()
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theOrderThatLacksBarIsPlannedOnceItsDeliveryIsKnown(@TempDir Path home) throws IOException {
        TutorialReader reader = new TutorialReader(home);
        reader.type(blocks("sh", PAGE).get(0).replaceAll("(?m)^\\./jobshop report", "./jobshop check"));
        Path spec = reader.path("try/machine-shop.shop");
        List<String> lines = blocks("text", PAGE);
        assertThat(spec).content().contains(lines.get(0));

        JsonNode before = verifiedPlan(spec);
        assertThat(before.get("unplanned").findValuesAsText("lot")).containsExactly("WO-2505");
        assertThat(before.get("orders")).hasSize(148);
        assertThat(firstStart(before, "WO-2413")).isGreaterThan("2027-04-14");

        Files.writeString(spec, lines.get(1), StandardOpenOption.APPEND);
        JsonNode after = verifiedPlan(spec);
        assertThat(after.path("unplanned")).isEmpty();
        assertThat(firstStart(after, "WO-2505")).isGreaterThan("2027-04-19");
    }
}

package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.jobshop.dsl.formatting.Formatter;
import org.jobshop.dsl.limitfile.DefaultModels;
import org.jobshop.dsl.model.ModelPackage;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class ExportCommandTest {
    static final String EVERYTHING = """
            shop "</script> & ""co""\" unit minutes start 2027-01-04 06:00 zone "Europe/Berlin" now 2 h horizon 9000
            calendar Days { mon .. fri, sun 06:00 .. 10:00, 10:30 .. 14:30:30 closed 2027-01-06 .. 2027-01-07 open 2027-01-09 06:00 .. 12:00 }
            family Steel, "any" vary 30 %
            machine 2 "=SUM(A1)" { calendar Days changeover Steel -> "any" 45 changeover any -> Steel 0.5 h vary 0 % fails every 80 h for 2 h }
                        machine Mill machine Oven group Both { Mill, Oven }

            resource Setter { count 2 calendar Days } down Setter 2027-01-12 .. 2027-01-13 08:00
            overtime Setter 2027-01-09 06:00 .. 2027-01-09 12:00
            part 3 Shaft {
              family Steel quantity 4 profit 2.5 cost -1 demand .. 9
              op (231) 10 takes 9 setup 30 at cost 2 or on Mill takes 8 setup 0 uses Setter for setup transfer 2
              op heat on Both takes 3 h per lot unbroken wait 90 s teardown 5 min vary 12.5 %
              op (3.3.3) takes 1
              precedence { 10 -> heat, (333) }
            }
                        part Gear { demand 1 .. route a { op on Mill takes 1 } route b { op on Oven takes 2 } }
            order A of Shaft { done 10 on Mill 0 h .. 1 h started heat on Oven 1.5 h left 2 }
            order B of Shaft { release 2027-01-05 due 2027-01-20 12:00 weight 3 pinned heat on Mill 2027-01-18 08:00 }
            order C of Gear { route b customer Miller }
            machine Kiln { count 2 speed 80 % uses 2 Fitter 50 % family Steel setup ahead holds 200 } supplier Plater
            person Ann { skills Fitter } person Bob { skills Fitter } material Bar { stock 10 arrives 5 2027-01-06 }
            part Box { size 2 op cut on Both takes 1 split 2 yield 80 % needs 0.5 Bar blocks op bake on Kiln takes 5 per lot within 400 h op plate on Plater takes 3 days }
            order D of Box { parent C deadline 2027-02-08 release bake 2027-01-05 stopped cut left 1 }
            priority Rush 10
            amend order C { priority Rush rest (4.4.1) 0.5 }
            amend part Shaft { op heat { takes 2 h per lot setup 1 or on "=SUM(A1)" takes 1 setup 0 } }
            precedence { A.heat, B -> C }
            schedule { minimize late effort 2 method exact steady 2 h move 10 % freeze 8 h buffer 2 days } limits { confidence 90 actual 3 h model "m.json" }
            mix { minimize cost whole }
            """;

    @TempDir
    Path folder;

    /** The one that {@link #EVERYTHING} names. */
    static void addModel(Path folder) throws IOException {
        try (InputStream model = DefaultModels.class.getResourceAsStream("loads.limits.json")) {
            Files.copy(model, folder.resolve("m.json"));
        }
    }

    private Path exported(Path spec, String format) throws IOException {
        return Cli.file(
                folder,
                "out." + format,
                Cli.run("export", spec, "--to", format).exits(0).out());
    }

    @Test
    void xmiKeepsEveryConstruct() throws IOException {
        addModel(folder);
        Path xmi = exported(Cli.file(folder, "all.shop", EVERYTHING), "xmi");
        String back = Imports.call("", xmi).exits(0).out();

        assertThat(Formatter.format(back)).isEqualTo(back);
        assertThat(back.strip().replaceAll("\\s+", " "))
                .isEqualTo(EVERYTHING.strip().replaceAll("\\s+", " "));
        assertThat(xmi).content().doesNotContain("</script>");
        Set<EClassifier> unused = new HashSet<>(ModelPackage.eINSTANCE.getEClassifiers());
        ShopLanguage.instance()
                .parse(xmi, EVERYTHING, Map.of())
                .index()
                .declarations()
                .forEach(declaration -> {
                    unused.remove(declaration.eClass());
                    declaration.eAllContents().forEachRemaining(element -> unused.remove(element.eClass()));
                });
        ModelPackage.eINSTANCE.getEClassifiers().forEach(type -> unused.removeAll(((EClass) type).getEAllSuperTypes()));
        assertThat(unused)
                .map(EClassifier::getName)
                .containsExactlyInAnyOrder("ShopFile", "Include", "Table", "TableOption");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gear-week", "pump-week-rush", "two-routes"})
    void xmiHoldsWhatASpecIncludes(String example) throws IOException {
        Path spec = Specs.example(example);
        assertThat(Specs.valid(Imports.call("", exported(spec, "xmi")).exits(0).out())
                        .shop())
                .isEqualTo(ShopLanguage.instance().read(spec).shop());
    }

    @Test
    void fjsHoldsWholeLotsWithTheirMachinesFromOne() throws IOException {
        Path spec = Cli.file(folder, "s.shop", """
                unit minutes machine A machine B group G { A, B }
                part P { quantity 2 op on B takes 1.5 or on A takes 1 h op on A takes 0 } part Q { op on G takes 4 }
                """);
        String text = "2 2 1.67\n2 2 2 3 1 120 1 1 0\n1 2 1 4 2 4\n";
        assertThat(exported(spec, "fjs")).hasContent(text);
        assertThat(Cli.run("export", spec, "--to=fjs").err()).contains("--unit minutes");
        assertThat(Cli.run("export", spec, "--to=orlib").exits(1).err())
                .contains("alternative machines (step (211) of P). Export to fjs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"orlib", "fjs", "xmi"})
    void aBenchmarkComesBackThroughEveryFormat(String format) throws IOException {
        String pairs = "2 3\n0 4 2 0 0 7\n1 5\n";
        Path there = exported(Cli.file(folder, "small.txt", pairs), format);
        assertThat(exported(
                        Cli.file(
                                folder,
                                "back.shop",
                                Imports.call("", there).exits(0).out()),
                        "orlib"))
                .hasContent(pairs);
    }

    @Test
    void fjsNamesWhatItCannotHold() {
        assertThat(Cli.run("export", Specs.example("gear-week"), "--to=fjs")
                        .exits(1)
                        .err())
                .contains(
                        "The .fjs layout cannot handle ",
                        "calendars (machine",
                        "changeovers",
                        "setups",
                        "transfer batches")
                .doesNotContain("alternative");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ?>                      | ?><!DOCTYPE a [<!ENTITY b "c">]> | declares a document type
            urn:jobshop:shop:1      | urn:other                        | is not in the namespace urn:jobshop:shop:1
            amount="2"              | amount="-2"                      | no correct spec at 'op on M takes -2'
            amount="2"              | amount="2e999999999"             | Operation lacks a value
            amount="2"              | amount="two"                     | does not fit the model
            amount="2"              | size="2"                         | Feature 'size' not found
            amount="2"              | href="other.xmi#/"               | refers to another file
            <time amount="2"/>      | ``                               | Operation lacks a value
            amount="2"              | amount="2" unit="h wait 3"       | Operation lacks a value
            name="P"                | name="P" number="1 Q { } part 2" | Part, P, lacks a value
            @declarations.0         | @declarations.7                  | does not fit the model
            </model:ShopFile>       | ``                               | broken or cut short at line
            """)
    void refusesXmiThatIsNoModel(String from, String to, String message) throws IOException {
        Path xmi = exported(Cli.file(folder, "s.shop", "machine M part P { op on M takes 2 }"), "xmi");
        Files.writeString(xmi, Files.readString(xmi).replace(from, to));
        assertThat(Imports.call("", xmi).exits(1).err()).contains(message).hasLineCount(1);
    }
}

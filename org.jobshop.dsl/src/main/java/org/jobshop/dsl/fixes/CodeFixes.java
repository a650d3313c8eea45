package org.jobshop.dsl.fixes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.dsl.editing.Change;
import org.jobshop.dsl.editing.Location;
import org.jobshop.dsl.editing.Occurrence;
import org.jobshop.dsl.editing.Occurrences;
import org.jobshop.dsl.editing.Steps;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.navigation.Usages;
import org.jobshop.dsl.spec.SpecModel;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.shop.Code;

/** Corrects one code or all of a part's, and with each code the references that use it, in any file. */
final class CodeFixes {
    private CodeFixes() {}

    static Stream<Fix> of(Site site) {
        Optional<Operation> marked = site.word()
                .filter(word -> word.role().element().equals("Operation")
                        && word.role().feature().equals("code"))
                .flatMap(word -> site.element(Operation.class));
        RouteIndex route = marked.flatMap(operation -> Steps.routeAround(site.index(), operation))
                .orElse(null);
        if (route == null) {
            return Stream.empty();
        }
        Map<Operation, Code> wrong = new HashMap<>();
        for (RouteIndex each : site.index().routes(route.part())) {
            IntStream.range(0, each.operations().size())
                    .filter(step -> each.writtenCode(step).isPresent()
                            && !each.writtenCode(step).equals(each.rightCode(step)))
                    .forEach(step -> each.rightCode(step)
                            .ifPresent(right -> wrong.put(each.operations().get(step), right)));
        }
        Code right = wrong.get(marked.orElseThrow());
        if (right == null) {
            return Stream.empty();
        }
        Fix one = new Fix("Change to " + right, () -> recode(site, Map.of(marked.orElseThrow(), right)));
        Fix all = new Fix(
                "Renumber the " + wrong.size() + " wrong codes of part "
                        + Names.written(route.part().getName()),
                () -> recode(site, wrong));
        return wrong.size() > 1 ? Stream.of(all, one) : Stream.of(one);
    }

    private static Change recode(Site site, Map<Operation, Code> codes) {
        Occurrences own = Occurrences.in(site.spec().model());
        List<Change.Replacement> replacements = new ArrayList<>();
        for (SpecModel model : Usages.modelsAround(site.spec())) {
            Occurrences occurrences = Occurrences.in(model);
            codes.forEach((operation, code) -> {
                Location.Key declaration = own.declarationOf(operation).key();
                occurrences.at(declaration).stream()
                        .filter(Occurrence::declares)
                        .flatMap(declared -> occurrences.of(declared.target()).stream())
                        .filter(occurrence -> !occurrence.isName())
                        .forEach(occurrence ->
                                replacements.add(new Change.Replacement(occurrence.location(), code.toString())));
            });
        }
        return Change.of(replacements);
    }
}

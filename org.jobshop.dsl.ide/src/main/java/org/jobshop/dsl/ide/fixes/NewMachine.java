package org.jobshop.dsl.ide.fixes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jobshop.dsl.index.Roster;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.model.Declaration;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.spec.SourceFile;
import org.jobshop.dsl.syntax.Names;

/** What one more machine, after all those of a file and of what it includes, does to the numbers that codes use. */
final class NewMachine {
    private final Site site;
    private final Roster<Machine> machines;

    /** The machine that would follow it, in a spec that includes the file. */
    private final Optional<Machine> next;

    NewMachine(Site site) {
        this.site = site;
        machines = site.index().machines();
        Set<Path> included = site.spec().graph().includedBy(site.spec().file());
        next = site.index().declarations().stream()
                .dropWhile(declaration -> !isHere(declaration))
                .filter(Machine.class::isInstance)
                .map(Machine.class::cast)
                .filter(machine ->
                        !isHere(machine) && !included.contains(sourceOf(machine).identity()))
                .findFirst();
    }

    /** A free one and a space, if the one that it would get by its place is taken; else empty text. */
    String number() {
        List<Machine> all = machines.members();
        int place =
                next.map(machine -> machines.position(Units.of(machine).get(0))).orElse(all.size());
        int byPlace = place == 0 ? 1 : machines.number(all.get(place - 1)) + 1;
        return renumbered().isEmpty() && machines.numbered(byPlace).isPresent()
                ? (all.stream().mapToInt(machines::number).max().orElseThrow() + 1) + " "
                : "";
    }

    /** For the fix's title. A code without 'on' would then mean another machine, and no check could tell. */
    String warning() {
        return renumbered()
                .map(machine -> ", which changes the number of " + Names.written(machine.getName()) + " in "
                        + sourceOf(machine).name())
                .orElse("");
    }

    boolean wouldRenumberIncludedAt(int offset) {
        return machines.members().stream().anyMatch(machine -> !isHere(machine))
                && site.spec().reading().statements().stream()
                        .anyMatch(statement -> statement.is("Include") && statement.offset() >= offset);
    }

    private Optional<Machine> renumbered() {
        return next.filter(machine -> machine.getNumber() == null);
    }

    private boolean isHere(Declaration declaration) {
        return sourceOf(declaration).equals(site.spec().source());
    }

    private SourceFile sourceOf(Declaration declaration) {
        return site.spec().model().sourceOf(declaration);
    }
}

package org.jobshop.dsl.ui.importing;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.exchange.routing.LiveImport;
import org.jobshop.exchange.routing.SpecImport;
import org.jobshop.exchange.table.Glance;
import org.jobshop.exchange.table.Schema;

/**
 * What the wizard's pages say.
 *
 * @param roles that the user has chosen, by heading
 * @param live the place of the spec, if it is to read the tables in place
 */
record Request(List<Path> files, SpecImport.Options options, Map<String, String> roles, Optional<Path> live) {
    List<Schema> schemas() {
        return live.isPresent() ? LiveImport.schemas() : SpecImport.schemas();
    }

    /** Those of every kind of table that the import looks for. */
    List<String> rolesOnOffer() {
        return schemas().stream()
                .flatMap(schema -> schema.synonyms().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** With the roles of these headings. One that was chosen for a file or a way of reading that is gone is left out. */
    SpecImport.Options optionsFor(Collection<String> headings) {
        List<String> columns = roles.entrySet().stream()
                .filter(told -> headings.contains(told.getKey()))
                .filter(told ->
                        told.getValue().equals(Glance.IGNORE) || rolesOnOffer().contains(told.getValue()))
                .map(told -> told.getValue() + "=" + told.getKey())
                .sorted()
                .toList();
        return new SpecImport.Options(
                options.conventions().with(options.conventions().sheets(), columns),
                options.unit(),
                options.start(),
                options.fillDown(),
                options.statuses(),
                options.machineLists(),
                options.instance());
    }
}

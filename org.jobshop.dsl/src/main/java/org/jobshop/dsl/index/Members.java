package org.jobshop.dsl.index;

import java.util.List;
import java.util.Optional;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.model.Routing;
import org.jobshop.dsl.syntax.Names;

/** Looks into the blocks of a spec, whose members come in any order. */
public final class Members {
    private Members() {}

    public static <T> Optional<T> first(List<?> members, Class<T> type) {
        return members.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** A part or a route as messages call it: {@code route Second of part Gear}. */
    public static String label(Routing routing) {
        String name = Names.written(routing.getName());
        return routing instanceof Route
                ? "route " + name + " of " + label((Routing) routing.eContainer())
                : "part " + name;
    }
}

package org.jobshop.dsl.problems;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The words for a reference that finds nothing. */
public final class NameProblems {
    private NameProblems() {}

    /** What was looked for, such as {@code machine or group}, starts with the keyword that declares one. */
    public static Problem unknown(
            String what, String name, Collection<String> declared, Function<String, String> written) {
        String keyword = what.split("[ ,]", -1)[0];
        String declaration = keyword + " " + written.apply(name)
                + switch (keyword) {
                    case "part", "calendar" -> " { ... }";
                    case "priority" -> " 2";
                    case "order" -> " of Part { ... }";
                    default -> what.contains("skill") ? ", or list it among a person's skills." : "";
                };
        String advice = Nearest.of(name, declared)
                .map(found -> "Did you mean " + written.apply(found) + "?"
                        + LookAlikes.explain(name, found)
                                .map(hint -> " " + hint)
                                .orElse("")
                        + (Nearest.slipOf(name, List.of(found)).isPresent()
                                ? ""
                                : " If not, declare it: " + declaration))
                .orElse("Declare it: " + declaration);
        return ProblemKind.UNKNOWN_NAME.saying("There is no " + what + " named " + written.apply(name) + ". " + advice);
    }

    public static Problem otherKind(String name, String is, String wanted, Optional<String> example) {
        if (wanted.startsWith("material")
                && Set.of("resource", "skill", "person").contains(is)) {
            return ProblemKind.UNKNOWN_NAME.saying(name + " is " + Problems.withArticle(is)
                    + ", and 'needs' names what is used up. Write: uses " + name);
        } else if (wanted.startsWith("resource") && is.equals("material")) {
            return ProblemKind.UNKNOWN_NAME.saying(
                    name + " is a material, and 'uses' names what is given back. Write: needs 1 " + name);
        }
        return ProblemKind.UNKNOWN_NAME.saying(name + " is " + Problems.withArticle(is) + ", not "
                + Problems.withArticle(wanted) + ". "
                + example.map(found -> "Name one here, such as " + found + ".")
                        .orElse("Declare one, and name it here."));
    }

    public static Problem partForOrder(String part, Optional<String> order) {
        return ProblemKind.UNKNOWN_NAME.saying(part
                + " is a part, but in a spec with orders, precedence between lots names orders. "
                + order.map(found -> "Did you mean " + found + "?").orElse("Add an order of it, or remove it here."));
    }

    public static Problem stepForLot(String step, String part, String lotKind, String lot) {
        return ProblemKind.UNKNOWN_NAME.saying(step + " is a step of " + part + ", not " + Problems.withArticle(lotKind)
                + ". Move this block inside that part, or write " + lot + "." + step + ".");
    }

    public static Problem unknownRoute(String part, String route, Optional<String> nearest) {
        return ProblemKind.UNKNOWN_NAME.saying("There is no route named " + route + " in part " + part + ". "
                + nearest.map(found -> "Did you mean " + found + "?")
                        .orElse("The part declares no routes, so remove this 'route'."));
    }
}

package org.jobshop.engine.solver.conflict;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Declaration;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Shop;

/** Names what clashes in a shop that is proved to have no plan, and has no closed hours that could be the cause. */
public final class ProvedClash {
    private static final int MOST_NAMED = 20;
    private static final Set<Declaration.Kind> CAUSES = EnumSet.of(
            Declaration.Kind.PIN, Declaration.Kind.WITHIN, Declaration.Kind.BLOCKS, Declaration.Kind.MATERIAL);

    private ProvedClash() {}

    /** Leaves out each declaration that the proof can do without. */
    public static NoPlanException of(Shop shop, Predicate<Shop> provedImpossible) {
        List<Declaration> kept = Declarations.of(
                shop, IntStream.range(0, shop.lots().size()).boxed().collect(Collectors.toSet()));
        for (Declaration cause : causesAmong(kept)) {
            List<Declaration> others =
                    kept.stream().filter(other -> !other.equals(cause)).toList();
            kept = provedImpossible.test(new Excerpt(shop, others).shop()) ? others : kept;
        }
        List<Declaration> causes = causesAmong(kept);
        ConflictWords words = new ConflictWords(shop);
        return new NoPlanException(
                true,
                "No plan exists, because the work cannot be arranged around these:",
                causes.stream()
                        .limit(MOST_NAMED)
                        .map(cause -> new NoPlanException.Clashing(cause, words.of(cause)))
                        .toList(),
                (causes.size() > MOST_NAMED ? "There are " + (causes.size() - MOST_NAMED) + " more. " : "")
                        + (causes.size() > 1 ? "Change or remove one of them." : "Change or remove it."));
    }

    private static List<Declaration> causesAmong(List<Declaration> declarations) {
        return declarations.stream()
                .filter(each -> CAUSES.contains(each.kind()))
                .toList();
    }
}

package org.jobshop.dsl.index;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One arrow of a precedence chain: everything on its left comes before everything on its right. */
public record Link<R>(List<R> left, List<R> right) {
    /** The arrows between a chain's stages; none if it has a list in the middle, since its meaning is then unclear. */
    public static <S, R> List<Link<R>> along(List<S> stages, Function<S, List<R>> references) {
        if (stages.subList(1, Math.max(1, stages.size() - 1)).stream()
                .anyMatch(stage -> references.apply(stage).size() > 1)) {
            return List.of();
        }
        return IntStream.range(1, stages.size())
                .mapToObj(place ->
                        new Link<>(references.apply(stages.get(place - 1)), references.apply(stages.get(place))))
                .toList();
    }

    /** Each reference once, in reading order, though one in the middle of a chain belongs to two links. */
    public static <R> List<R> references(List<Link<R>> links) {
        return links.stream()
                .flatMap(link -> Stream.concat(link.left().stream(), link.right().stream()))
                .distinct()
                .toList();
    }

    public long arcCount() {
        return (long) left.size() * right.size();
    }

    public List<Arrow<R>> arrows() {
        return left.stream()
                .flatMap(from -> right.stream().map(to -> new Arrow<>(from, to)))
                .toList();
    }

    /** One pair that a link puts in order. */
    public record Arrow<R>(R from, R to) {}
}

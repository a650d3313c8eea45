package org.jobshop.dsl.index;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * What slow checks worked out for the last version of a spec. It knows nothing of edits: an answer is used again only
 * for an equal question in an equal setting. A check that does not ask runs whole each time.
 */
public final class Memory {
    private final Map<String, Answers> topics = new ConcurrentHashMap<>();

    private record Answers(Object setting, Map<Object, Object> byQuestion) {}

    /** An empty one, unless the spec has been given another. */
    public static Memory of(SpecIndex index) {
        return index.cached(Memory.class, Memory::new);
    }

    public void attachTo(SpecIndex index) {
        index.cached(Memory.class, () -> this);
    }

    /**
     * The answers by the numbers of their questions. All three are values, such as the engine's records, and never
     * elements of the model.
     *
     * @param setting all that an answer depends on, beside its own question
     * @param workOut gets the numbers of the questions that are new, and may leave some unanswered
     */
    public <A> SortedMap<Integer, A> answers(
            String topic,
            Class<A> kind,
            Object setting,
            Map<Integer, ?> questions,
            Function<Set<Integer>, Map<Integer, A>> workOut) {
        Answers last = topics.get(topic);
        Map<Object, Object> known = last != null && last.setting.equals(setting) ? last.byQuestion : Map.of();
        SortedMap<Integer, A> answers = new TreeMap<>();
        Set<Integer> open = new HashSet<>();
        questions.forEach((number, question) -> {
            Object answer = known.get(question);
            if (answer == null) {
                open.add(number);
            } else {
                answers.put(number, kind.cast(answer));
            }
        });
        answers.putAll(workOut.apply(open));
        Map<Object, Object> kept = new HashMap<>();
        answers.forEach((number, answer) -> kept.put(questions.get(number), answer));
        topics.put(topic, new Answers(setting, kept));
        return answers;
    }
}

package org.jobshop.engine.verify;

import java.util.List;

/** The hours in which at least so many of some people are there. */
record Quorum(int heads, List<Openings> people) implements Openings {
    @Override
    public Spell spellAt(long tick) {
        int there = 0;
        long until = ResourceCalendar.NEVER;
        for (Openings person : people) {
            Spell spell = person.spellAt(tick);
            there += spell.open() ? 1 : 0;
            until = Math.min(until, spell.until());
        }
        return new Spell(there >= heads, until);
    }

    @Override
    public long repeatsUntil(long tick) {
        return people.stream()
                .mapToLong(person -> person.repeatsUntil(tick))
                .min()
                .orElse(ResourceCalendar.NEVER);
    }
}

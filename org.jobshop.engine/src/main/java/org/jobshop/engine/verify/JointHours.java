package org.jobshop.engine.verify;

import static org.jobshop.engine.verify.ResourceCalendar.NEVER;
import static org.jobshop.engine.verify.ResourceCalendar.WEEK;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The hours in which a machine and some resources are all open. */
record JointHours(List<Member> members) {
    record Member(String name, Openings openings) {}

    JointHours and(List<Member> others) {
        return others.isEmpty()
                ? this
                : new JointHours(
                        Stream.concat(members.stream(), others.stream()).toList());
    }

    boolean isOpen(long tick) {
        return spellAt(tick).open();
    }

    /** The names of those that are closed at a tick. */
    List<String> closedAt(long tick) {
        return members.stream()
                .filter(member -> !member.openings().spellAt(tick).open())
                .map(Member::name)
                .toList();
    }

    /** The first open tick from this one on, or {@code NEVER}. */
    long nextOpen(long from) {
        long end = after(from, 1);
        return end == NEVER ? NEVER : end - 1;
    }

    /** The first closed tick in a span, if there is one. */
    OptionalLong firstClosed(long from, long to) {
        long tick = from;
        long openSince = from;
        while (tick < to) {
            Openings.Spell spell = spellAt(tick);
            if (!spell.open()) {
                return OptionalLong.of(tick);
            }
            tick = spell.until();
            if (tick - openSince >= WEEK) {
                tick = Math.max(tick, repeatsUntil(openSince));
                openSince = tick;
            }
        }
        return OptionalLong.empty();
    }

    /** The instant at which so many open ticks have passed, or {@code NEVER}. Weeks that repeat are not walked. */
    long after(long from, long ticks) {
        long tick = from;
        long left = ticks;
        while (left > 0 && tick < NEVER) {
            long weekStart = tick;
            long weekEnd = Math.min(NEVER, tick + WEEK);
            long leftBefore = left;
            while (tick < weekEnd) {
                Openings.Spell spell = spellAt(tick);
                if (spell.open() && spell.until() - tick >= left) {
                    return tick + left;
                }
                long until = Math.min(spell.until(), weekEnd);
                left -= spell.open() ? until - tick : 0;
                tick = until;
            }
            long perWeek = leftBefore - left;
            long alike = Math.max(0, (repeatsUntil(weekStart) - tick) / WEEK);
            long skipped = perWeek == 0 ? alike : Math.min(alike, (left - 1) / perWeek);
            tick += skipped * WEEK;
            left -= skipped * perWeek;
        }
        return Math.min(tick, NEVER);
    }

    private Openings.Spell spellAt(long tick) {
        long openUntil = NEVER;
        for (Member member : members) {
            Openings.Spell spell = member.openings().spellAt(tick);
            if (!spell.open()) {
                return spell;
            }
            openUntil = Math.min(openUntil, spell.until());
        }
        return new Openings.Spell(true, openUntil);
    }

    private long repeatsUntil(long tick) {
        long until = NEVER;
        for (Member member : members) {
            until = Math.min(until, member.openings().repeatsUntil(tick));
        }
        return until;
    }
}

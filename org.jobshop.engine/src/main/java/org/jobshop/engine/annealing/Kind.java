package org.jobshop.engine.annealing;

/** The kinds of move, each with its share of the draws. */
enum Kind {
    OVERTAKE(10),
    GIVE_WAY(10),
    OTHER_MACHINE(10),
    RUSH(10),
    POSTPONE(10),
    REROUTE(5),
    JOIN_FAMILY(10),
    TRADE_PLACES(10),
    ANYWHERE(2);

    final int share;

    Kind(int share) {
        this.share = share;
    }
}

package org.jobshop.cli;

import java.util.Optional;
import org.jobshop.engine.classic.DispatchRule;
import org.jobshop.engine.classic.Dispatching;
import org.jobshop.engine.classic.Enumeration;
import org.jobshop.engine.classic.HellerSampler;
import org.jobshop.engine.classic.Johnson;
import org.jobshop.engine.classic.Patience;
import org.jobshop.engine.classic.RandomActive;
import org.jobshop.engine.exact.Exact;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.search.Search;
import org.jobshop.engine.shop.Shop;

/** The values of {@code schedule --method}. */
enum Method {
    SEARCH,
    EXACT,
    HELLER,
    JOHNSON,
    ENUMERATE,
    FCFS,
    SPT,
    LPT,
    MWKR,
    EDD,
    ATC,
    RANDOM;

    boolean samples() {
        return this == HELLER || this == RANDOM;
    }

    Outcome apply(Shop shop, Run run, int samples, Optional<Patience> patience) {
        return switch (this) {
            case SEARCH -> Outcome.of(new Search().solve(shop, run));
            case EXACT -> Outcome.of(new Exact().solve(shop, run));
            case HELLER -> Outcome.of(new HellerSampler(samples, patience).sample(shop, run));
            case JOHNSON -> Outcome.of(new Johnson().solve(shop, run));
            case ENUMERATE -> Outcome.of(new Enumeration().enumerate(shop, run));
            case FCFS, SPT, LPT, MWKR, EDD, ATC ->
                Outcome.of(new Dispatching(DispatchRule.valueOf(name())).solve(shop, run));
            case RANDOM -> Outcome.of(new RandomActive(samples).sample(shop, run));
        };
    }
}

package org.jobshop.engine.limits.calibration;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jobshop.engine.Background;
import org.jobshop.engine.limits.ShopProfile;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.verify.Verifier;

/** Schedules drawn order books for their shortest span. The results do not depend on the number of threads. */
public final class Simulation {
    private static final int MOST_DRAWS = 20;

    private final OrderBooks books;
    private final Run run;

    /** The run's stop rule is for each book, and its threads for all. */
    public Simulation(Shop shop, Run run) {
        books = new OrderBooks(shop);
        this.run = run;
    }

    /** A larger count only adds books. The listener is told how many are done. */
    public List<Observation> draw(int count, IntConsumer listener) {
        List<SplittableRandom> randoms = randoms().limit(count).toList();
        AtomicInteger done = new AtomicInteger();
        return Background.each(count, run.threads(), book -> {
            Observation observation = observe(randoms.get(book)).observed();
            listener.accept(done.incrementAndGet());
            return observation;
        });
    }

    /** The book behind one of the observations. It is drawn anew, since all of them together would fill the memory. */
    public Shop book(int index) {
        return observe(randoms().skip(index).findFirst().orElseThrow()).work();
    }

    private Stream<SplittableRandom> randoms() {
        return Stream.generate(new SplittableRandom(run.seed())::split);
    }

    private record Book(Shop work, Observation observed) {}

    private Book observe(SplittableRandom random) {
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            Shop book = books.draw(random);
            Optional<Observation> observation = schedule(book);
            if (observation.isPresent()) {
                return new Book(book, observation.get());
            }
        }
        throw new RefusedException(MOST_DRAWS + " order books in a row had no plan, or no work that takes time."
                + " Check that the spec has such work, and that its calendars leave room for more of it.");
    }

    /** Empty if the book has no plan: a larger lot may fit no shift, or the calendars may run out. */
    private Optional<Observation> schedule(Shop book) {
        ShopProfile profile = ShopProfile.of(book);
        if (profile.figures().isEmpty()) {
            return Optional.empty();
        }
        try {
            long end = Verifier.require(new Search().solve(book, run.withThreads(1)))
                    .schedule()
                    .makespan();
            return Optional.of(Observation.of(profile, end));
        } catch (NoPlanException impossible) {
            return Optional.empty();
        }
    }
}

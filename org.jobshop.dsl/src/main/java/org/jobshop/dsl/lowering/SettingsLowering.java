package org.jobshop.dsl.lowering;

import static org.jobshop.engine.mix.MixGoal.COST;
import static org.jobshop.engine.mix.MixGoal.PROFIT;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Actual;
import org.jobshop.dsl.model.Block;
import org.jobshop.dsl.model.Confidence;
import org.jobshop.dsl.model.Due;
import org.jobshop.dsl.model.Effort;
import org.jobshop.dsl.model.Freeze;
import org.jobshop.dsl.model.MethodChoice;
import org.jobshop.dsl.model.Minimize;
import org.jobshop.dsl.model.MixBlock;
import org.jobshop.dsl.model.MixGoal;
import org.jobshop.dsl.model.Move;
import org.jobshop.dsl.model.Now;
import org.jobshop.dsl.model.Setting;
import org.jobshop.dsl.model.Steady;
import org.jobshop.dsl.model.TimeBuffer;
import org.jobshop.dsl.model.Whole;
import org.jobshop.engine.mix.MixRequest;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.solver.late.Buffer;
import org.jobshop.engine.solver.repair.Steadiness;

/** Reads the schedule, limits and mix blocks. */
public final class SettingsLowering {
    private SettingsLowering() {}

    public static Settings lower(SpecIndex index) {
        List<Setting> given = index.all(Block.class).stream()
                .flatMap(block -> block.getSettings().stream())
                .toList();
        Settings defaults = Settings.DEFAULT;
        boolean promised =
                index.lots().stream().anyMatch(lot -> lot.attribute(Due.class).isPresent());
        Optional<MixRequest> mix = index.first(MixBlock.class)
                .map(block -> new MixRequest(
                        Members.first(given, MixGoal.class)
                                        .filter(MixGoal::isByCost)
                                        .isPresent()
                                ? COST
                                : PROFIT,
                        Members.first(given, Whole.class).isPresent(),
                        List.of()));
        return new Settings(
                Members.first(given, Minimize.class)
                        .map(goal -> Objective.valueOf(goal.getObjective().toUpperCase(Locale.ROOT)))
                        .orElse(promised ? Objective.TARDINESS : defaults.objective()),
                Members.first(given, Effort.class)
                        .map(effort -> effort.getValue().doubleValue())
                        .orElse(defaults.effort()),
                Members.first(given, Confidence.class)
                        .map(confidence -> confidence.getValue().doubleValue())
                        .orElse(defaults.confidence()),
                Members.first(given, Actual.class)
                        .map(actual -> OptionalLong.of(Times.of(index).ticks(actual.getSpan())))
                        .orElse(defaults.actual()),
                mix,
                Members.first(given, MethodChoice.class)
                        .filter(MethodChoice::isExact)
                        .isPresent(),
                steadiness(given, Times.of(index)),
                index.first(Now.class).filter(Now::isLatest).isPresent(),
                Members.first(given, TimeBuffer.class)
                        .map(TimeBuffer::getLength)
                        .map(length -> Members.isInDays(length)
                                ? new Buffer(0, length.getAmount().intValueExact())
                                : new Buffer(Times.of(index).ticks(length), 0)),
                Snapshots.of(index),
                AsPlanned.withShares(index).storedShares());
    }

    private static Steadiness steadiness(List<Setting> given, Times times) {
        Steadiness usual = Steadiness.DEFAULT;
        Optional<Double> share = Members.first(given, Move.class)
                .map(move -> move.getPercent().movePointLeft(2).doubleValue());
        return new Steadiness(
                Members.first(given, Steady.class)
                        .map(steady -> times.ticks(steady.getGain()))
                        .orElse(usual.gain()),
                share.orElse(usual.share()),
                share.orElse(usual.most()),
                share.isPresent() ? 0 : usual.least(),
                Members.first(given, Freeze.class)
                        .map(freeze -> times.ticks(freeze.getLength()))
                        .orElse(usual.freeze()));
    }
}

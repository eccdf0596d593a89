package org.wardrop.harness.spec;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.wardrop.yaml.Value;

/** Gives every entry that is tuned the same number of trials, and chooses the points at which ranges are tried. */
final class TrialPlan {
    private static final int USUAL_TRIALS = 16;

    private final Value place;
    private final long seed;

    /** 0 until the spec or a range has fixed it. Without either, it is the largest number of settings. */
    private int trials;

    /** Faults are noted at {@code place}. */
    TrialPlan(Value place, Optional<Value> count, long seed) {
        this.place = count.orElse(place);
        this.seed = seed;
        trials = count.map(value -> (int) value.whole(2, AlgorithmReader.MOST_CONFIGURATIONS))
                .orElse(0);
    }

    /** A point in the unit cube for each trial: Sobol's sequence, shifted round by a vector that the seed fixes. */
    List<double[]> sample(int dimensions) {
        trials = trials == 0 ? USUAL_TRIALS : trials;
        double[] shift = new SplittableRandom(seed).doubles(dimensions).toArray();
        return Stream.generate(new SobolSequenceGenerator(dimensions)::nextVector)
                .limit(trials)
                .map(point -> IntStream.range(0, dimensions)
                        .mapToDouble(at -> (point[at] + shift[at]) % 1)
                        .toArray())
                .toList();
    }

    /** An entry with fewer settings than trials tries them again, in turn. */
    List<AlgorithmSpec> evenedOut(List<AlgorithmSpec> all) {
        Map<String, List<AlgorithmSpec>> entries = Experiment.byEntry(all);
        int count = trials > 0
                ? trials
                : entries.values().stream().mapToInt(List::size).max().orElse(0);
        if (entries.isEmpty() && !all.isEmpty()) {
            place.fault(
                    "'tune-on' has nothing to tune; give a parameter of some algorithm a list of values, or a range such as {from: 0.01, to: 0.5}");
        }
        entries.forEach((entry, settings) -> {
            if (settings.size() > count) {
                place.fault(Value.quoted(entry) + " has " + settings.size() + " settings, but each algorithm gets "
                        + count + " trials; raise 'trials'");
            }
        });
        return all.stream()
                .map(each -> {
                    AlgorithmSpec.Candidate own = each.candidate();
                    if (own == null) {
                        return each;
                    }
                    List<AlgorithmSpec> rivals = Objects.requireNonNull(entries.get(own.entry()));
                    return each.as(new AlgorithmSpec.Candidate(
                            own.entry(), own.settings(), (count - rivals.indexOf(each) - 1) / rivals.size() + 1));
                })
                .toList();
    }
}

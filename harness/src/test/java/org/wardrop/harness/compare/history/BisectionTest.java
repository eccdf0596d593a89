package org.wardrop.harness.compare.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardrop.harness.compare.finding.Finding;
import org.wardrop.harness.compare.finding.Measure;
import org.wardrop.harness.compare.statistics.RatioTest;

class BisectionTest {
    /** Commits with known seconds, where NaN stands for one that does not build. */
    private static class Known implements Bisection.Commits {
        final double[] seconds;
        int comparisons;

        Known(double... seconds) {
            this.seconds = seconds;
        }

        @Override
        public boolean builds(int place) {
            return !Double.isNaN(seconds[place]);
        }

        @Override
        public List<Finding> compare(int from, int to, boolean again) {
            comparisons++;
            return List.of(new Finding(
                    "case", Measure.TIME, new RatioTest(0.1, 0.05).size(seconds[to] / seconds[from]), null, "s", ""));
        }

        List<String> changes(int samples) throws InterruptedException {
            Bisection found = Bisection.of(this, seconds.length, samples);
            return Stream.concat(found.steps.stream(), found.gradual.stream())
                    .filter(step -> !step.changes().isEmpty())
                    .map(step -> step.from() + "-" + step.to())
                    .toList();
        }
    }

    @Test
    void oneChangeAmongManyCommitsIsFoundWhereverItIsWithFewComparisons() throws Exception {
        for (int planted = 1; planted < 200; planted++) {
            double[] seconds = new double[200];
            Arrays.fill(seconds, 1);
            Arrays.fill(seconds, planted, seconds.length, 1.5);
            Known commits = new Known(seconds);
            assertThat(commits.changes(5)).containsExactly((planted - 1) + "-" + planted);
            assertThat(commits.comparisons).isLessThan(18);
        }
    }

    @Test
    void aChangeThatWasUndoneABrokenCommitAndADriftAreEachToldAsWhatTheyAre() throws Exception {
        assertThat(new Known(1, 1, 2, 2, 1, 1).changes(9)).containsExactly("1-2", "3-4");
        assertThat(new Known(Double.NaN, 1, 1, Double.NaN, 2, 2).changes(2)).containsExactly("2-4");
        assertThat(new Known(1, 1.05, 1.1, 1.15, 1.2).changes(9)).containsExactly("0-4");
        assertThat(new Known(1, 1, 1).changes(9)).isEmpty();
    }

    @Test
    void aChangeInTimeThatASecondComparisonDoesNotShowIsNotNamed() throws Exception {
        Known noisy = new Known(1, 2) {
            @Override
            public List<Finding> compare(int from, int to, boolean again) {
                return super.compare(from, again ? from : to, again);
            }
        };
        assertThat(noisy.changes(9)).isEmpty();
    }
}

package org.wardrop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.wardrop.Wardrop;
import org.wardrop.generate.City;
import org.wardrop.model.Problem;

class FinishingTest {
    private static final City CITY = City.generate(30, 2);
    private static final Problem PROBLEM = Problem.of(CITY.network(), CITY.demand());
    private static final Result ROUGH = Wardrop.solve(PROBLEM, Settings.of("fw").maxEpochs(0));
    private static final Result EXACT = Wardrop.solve(PROBLEM);

    /** Each step ends on the equilibrium, and its first finish goes back to the rough flows. */
    private static final class Spoiling implements Iterate, Finishing {
        private final Context context;
        private Result shown = ROUGH;
        private int finishes;

        Spoiling(Context context) {
            this.context = context;
        }

        @Override
        public void step() {
            context.countSearches(PROBLEM.originCount());
            shown = EXACT;
        }

        @Override
        public boolean finish() {
            shown = finishes == 0 ? ROUGH : shown;
            return finishes++ == 0;
        }

        @Override
        public double[] flows() {
            return shown.flows();
        }

        @Override
        public long storedBytes() {
            return 0;
        }
    }

    private static Result run(Function<Settings, Settings> limit) {
        return Wardrop.solve(PROBLEM, limit.apply(Settings.of(new Algorithm() {
            @Override
            public String name() {
                return "spoiling";
            }

            @Override
            public String description() {
                return "changes its flows when it finishes";
            }

            @Override
            public Iterate start(Context context) {
                return new Spoiling(context);
            }
        })));
    }

    @Test
    void theReportedGapIsThatOfTheFinishedFlows() {
        Result result = run(settings -> settings.gap(1e-8).maxEpochs(1));
        assertThat(result.stop()).isEqualTo(Stop.EPOCH_LIMIT);
        assertThat(result.flows()).containsExactly(ROUGH.flows());
        assertThat(result.last().relativeGap()).isEqualTo(ROUGH.last().relativeGap());
    }

    @Test
    void aRunGoesOnIfFinishingLosesTheGap() {
        Result result = run(settings -> settings.gap(1e-8));
        assertThat(result.stop()).isEqualTo(Stop.GAP_REACHED);
        assertThat(result.trace()).extracting(Checkpoint::epochs).containsExactly(0.0, 1.0, 2.0);
        assertThat(result.flows()).containsExactly(EXACT.flows());
    }
}

package org.wardrop.logit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.RandomProblems;
import org.wardrop.Wardrop;
import org.wardrop.appraisal.Appraisal;
import org.wardrop.generate.City;
import org.wardrop.measure.Audit;
import org.wardrop.measure.Judge;
import org.wardrop.model.Adjacency;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Demand;
import org.wardrop.model.DemandModel;
import org.wardrop.model.LogitRoutes;
import org.wardrop.model.Model;
import org.wardrop.model.Network;
import org.wardrop.model.Objective;
import org.wardrop.model.Problem;
import org.wardrop.model.TravelClass;
import org.wardrop.model.VariantBuilder;
import org.wardrop.model.ZonePairs;
import org.wardrop.routes.PairSkims;
import org.wardrop.select.SelectLink;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import org.wardrop.solver.Stop;
import org.wardrop.testing.Mirror;
import org.wardrop.tntp.Tntp;

class LogitTest {
    private static final Settings TIGHT = Settings.defaults().gap(1e-12).maxEpochs(3000);

    /** With whole times, free links, closed links and closed zones; and by chance with classes and with turns. */
    private static Problem small(long seed, LogitRoutes routes) {
        Random random = new Random(seed);
        int nodes = 5 + random.nextInt(4);
        Network.Builder builder = Network.builder().zones(4).firstThruNode(1 + random.nextInt(3));
        for (int link = 0; link < 4 * nodes; link++) {
            double time = link > nodes && random.nextInt(20) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(4);
            builder.link(
                    1 + link % nodes,
                    1 + (link < nodes ? link + 1 : random.nextInt(nodes)) % nodes,
                    20 + random.nextInt(40),
                    random.nextInt(3),
                    time,
                    0.5,
                    2,
                    random.nextInt(2));
        }
        Network network = builder.build();
        Demand.Builder trips = Demand.builder();
        IntStream.range(0, 9)
                .forEach(pair -> trips.add(1 + random.nextInt(4), 1 + random.nextInt(4), 10 + random.nextInt(30)));
        Problem.Builder problem = random.nextBoolean()
                ? Problem.builder(network, trips.build())
                : Problem.builder(
                        network,
                        List.of(
                                TravelClass.of("car", trips.build()),
                                TravelClass.of("truck", trips.build())
                                        .pce(2)
                                        .dispersion(0.3)
                                        .tollFactor(1)
                                        .bannedFrom(random.nextInt(network.linkCount()))));
        for (int left = random.nextBoolean() ? 20 : 0; left > 0; left--) {
            int from = random.nextInt(network.linkCount());
            Adjacency out = network.outLinks();
            int node = network.head(from);
            problem.turn(
                    from,
                    out.link(out.first(node) + random.nextInt(out.end(node) - out.first(node))),
                    random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : 1 + random.nextInt(2));
        }
        return problem.dropUnreachable(true)
                .model(Model.LOGIT)
                .dispersion(0.8)
                .logitRoutes(routes)
                .build();
    }

    @Test
    void theJudgeOfTheUsualEquilibriumRefusesALogitProblem() {
        assertThatThrownBy(() -> new Judge(small(1, LogitRoutes.FREE_FLOW))).hasMessageContaining("Audit judges");
    }

    /** The link from 3 to 4 is efficient only while the link from 1 to 4 takes over 5. */
    private static Result detour(double time, double dispersion) {
        Network.Builder network = Network.builder().zones(2);
        double[][] links = {{1, 3, 5}, {1, 4, time}, {3, 4, 1}, {3, 2, 9}, {4, 2, 5}};
        for (double[] link : links) {
            network.link((long) link[0], (long) link[1], 1, 0, link[2], 0, 1, 0);
        }
        return Wardrop.solve(
                Problem.of(network.build(), Demand.builder().add(1, 2, 100).build())
                        .withDispersion(dispersion),
                TIGHT);
    }

    @Test
    void anAppraisalSaysWhenOtherEfficientLinksCanExplainItsBenefit() {
        Appraisal jump = Appraisal.of(detour(5.1, 0.5), detour(4.9, 0.5));
        assertThat(jump.benefit()).isCloseTo(-71.1, within(0.1));
        assertThat(jump.noise()).isGreaterThan(71.2);
        assertThat(jump.warnings().toString()).contains("which roads the logit model");

        Appraisal smooth = Appraisal.of(detour(4.9, 0.5), detour(4.7, 0.5));
        assertThat(smooth.benefit()).isPositive();
        assertThat(smooth.noise()).isLessThan(1e-6);
        assertThatThrownBy(() -> Appraisal.of(detour(5, 0.5), detour(5, 0.2))).hasMessageContaining("same dispersions");
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void flowsAndOutputsAreThoseOfAListOfAllRoutes(@ForAll long seed, @ForAll LogitRoutes kind) {
        Problem problem = small(seed, kind);
        Result result = Wardrop.solve(problem, TIGHT);
        assertThat(result.stop()).isEqualTo(Stop.GAP_REACHED);
        double[] measuredAt =
                Arrays.copyOf(EfficientLinks.of(CompiledProblem.of(problem), 1).flows(), result.flows().length);
        int selected = Math.floorMod(seed, measuredAt.length);
        for (int layer = 0; layer < problem.layers().count(); layer++) {
            String name = problem.layers().name(layer);
            RouteListing listing = new RouteListing(problem, layer, measuredAt, result.flows());
            Demand trips = result.trips(name);
            ZonePairs pairs = ZonePairs.of(trips);
            PairSkims skims = result.routes().skims(name, pairs);
            double[] flows = new double[measuredAt.length];
            double[] selectedFlows = new double[flows.length];
            Map<List<Integer>, Double> turns = new HashMap<>();
            for (int pair = 0; pair < pairs.count(); pair++) {
                Map<List<Integer>, Double> shares = listing.shares(pairs.origins()[pair], pairs.destinations()[pair]);
                double vehicles = trips.trips(pair);
                double distance = 0;
                for (Map.Entry<List<Integer>, Double> route : shares.entrySet()) {
                    List<Integer> links = route.getKey();
                    for (int at = 0; at < links.size(); at++) {
                        flows[links.get(at)] += vehicles * route.getValue();
                        selectedFlows[links.get(at)] += links.contains(selected) ? vehicles * route.getValue() : 0;
                        distance += route.getValue() * problem.network().length(links.get(at));
                        if (at > 0) {
                            turns.merge(links.subList(at - 1, at + 1), vehicles * route.getValue(), Double::sum);
                        }
                    }
                }
                assertThat(skims.cost()[pair])
                        .isCloseTo(
                                listing.expectedCost(pairs.origins()[pair], pairs.destinations()[pair]), within(1e-9));
                assertThat(skims.distance()[pair]).isCloseTo(distance, within(1e-9));
                result.routes()
                        .between(name, pairs.origins()[pair], pairs.destinations()[pair], 5)
                        .forEach(route ->
                                assertThat(route.flow()).isCloseTo(vehicles * shares.get(route.links()), within(1e-8)));
            }
            assertThat(result.flows(name)).containsExactly(flows, within(1e-7));
            assertThat(result.costs(name, pairs)).containsExactly(skims.cost(), within(1e-12));
            assertThat(SelectLink.of(result, selected).flows(name)).containsExactly(selectedFlows, within(1e-7));
            result.routes()
                    .turns(name)
                    .forEach(turn -> turns.merge(List.of(turn.fromLink(), turn.toLink()), -turn.flow(), Double::sum));
            assertThat(turns.values()).allSatisfy(left -> assertThat(left).isCloseTo(0, within(1e-7)));
        }
        assertThat(Audit.of(problem, result.flows(), Map.of())
                        .score()
                        .orElseThrow()
                        .relativeGap())
                .isLessThan(2e-12);
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void noDispersionOverflows(@ForAll long seed) {
        for (double dispersion : new double[] {1e-100, 1e-6, 1e3, 1e100}) {
            Result result = Wardrop.solve(
                    RandomProblems.of(seed).withDispersion(dispersion),
                    TIGHT.gap(1e-8).maxEpochs(300));
            assertThat(result.feasibility().feasible())
                    .as(result.feasibility().reason())
                    .isTrue();
            assertThat(result.last().objective() + result.last().relativeGap()).isFinite();
        }
    }

    private static Problem city() {
        City city = City.generate(40, 1);
        return Problem.of(city.network(), city.demand()).withDispersion(0.5);
    }

    @ParameterizedTest
    @CsvSource({"newton, 1e-10", "msa, 1e-3", "sofw-msa, 1e-3"})
    void eachAlgorithmConvergesToTheSameBitsOnAnyThreads(String algorithm, double gap) {
        Settings settings = Settings.of(algorithm).gap(gap).maxEpochs(2000).keepOrigins();
        Result result = Wardrop.solve(city(), settings);
        assertThat(result.stop()).isEqualTo(Stop.GAP_REACHED);
        assertThat(Wardrop.solve(city(), settings.threads(3)).flows()).containsExactly(result.flows());

        Problem variant = city().withDispersion(0.52);
        Result warm = Wardrop.solve(variant, settings.start(result.state()));
        assertThat(warm.stop()).isEqualTo(Stop.GAP_REACHED);
        assertThat(warm.trace().get(0).relativeGap())
                .isLessThan(result.trace().get(0).relativeGap() / 3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void aDispersionMustBePositive(double dispersion) {
        assertThatThrownBy(() -> city().withDispersion(dispersion))
                .hasMessageContaining("a dispersion must be a positive number");
    }

    @Test
    void whatTheModelCannotHaveIsRefused() {
        assertThatThrownBy(() -> new VariantBuilder(RandomProblems.of(1))
                        .model(Model.LOGIT)
                        .build())
                .hasMessageContaining("needs a dispersion");
        assertThatThrownBy(() -> city().withObjective(Objective.SYSTEM))
                .hasMessageContaining("logit route choice cannot be combined with the system objective");
        assertThatThrownBy(() -> city().withDemandModel(DemandModel.gravity(1)))
                .hasMessageContaining("cannot be combined with demand that responds");
        assertThatThrownBy(() -> Wardrop.solve(city(), Settings.of("fw")))
                .hasMessageContainingAll("does not support logit route choice", "msa, newton");
    }

    /** The totals are from separate solvers. */
    @ParameterizedTest
    @CsvSource({
        "SiouxFalls, 0.1, EQUILIBRIUM, 8910772.987, 100",
        "SiouxFalls, 0.1, FREE_FLOW, 10196879.232, 100",
        "SiouxFalls, 1, EQUILIBRIUM, 7419050.311, 100",
        "SiouxFalls, 1, FREE_FLOW, 8330538.282, 150",
        "SiouxFalls, 10, EQUILIBRIUM, 7461690.908, 600",
        "SiouxFalls, 10, FREE_FLOW, 8318595.594, 600",
        "Anaheim, 1, EQUILIBRIUM, 1432992.825, 100",
        "Anaheim, 1, FREE_FLOW, 1447133.792, 100",
        "Anaheim, 10, EQUILIBRIUM, 1418496.297, 100",
        "Winnipeg, 1, EQUILIBRIUM, 953062.346, 100",
        "Winnipeg, 1, FREE_FLOW, 1105851.326, 100",
        "Winnipeg, 10, EQUILIBRIUM, 924855.353, 100",
        "Chicago-Sketch, 0.5, FREE_FLOW, 20238179.400, 100"
    })
    void publicNetworksReachKnownTotals(
            String name, double dispersion, LogitRoutes routes, double time, int mostEpochs) {
        Path files = Mirror.folder().resolve(name);
        Problem problem = Tntp.readBoth(
                files.resolve(name.replace("-", "") + "_net.tntp"),
                files.resolve(name.replace("-", "") + "_trips.tntp"),
                (network, demand) -> Problem.builder(network, demand)
                        .costFactors(CostFactors.NONE)
                        .model(Model.LOGIT)
                        .dispersion(dispersion)
                        .logitRoutes(routes)
                        .build());
        Result result = Wardrop.solve(problem, TIGHT.gap(1e-10));

        assertThat(result.last().relativeGap()).isLessThan(1e-10);
        assertThat(result.last().epochs()).isLessThanOrEqualTo(mostEpochs);
        assertThat(result.totals().time()).isCloseTo(time, within(1e-8 * time));
    }
}

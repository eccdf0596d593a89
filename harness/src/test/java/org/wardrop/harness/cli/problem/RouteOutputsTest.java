package org.wardrop.harness.cli.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.harness.cli.Invocation;
import org.wardrop.testing.Mirror;

/** The outputs that follow from who drives where, through the command line. */
class RouteOutputsTest {
    @TempDir
    Path folder;

    private Desk desk(String name) {
        return new Desk(Path.of("src/test/resources/outputs", name), folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tapas", "gp", "bfw"})
    void skimsAreMeansOverTheRoutes(String algorithm) {
        Desk desk = desk("two-routes-one-toll");
        Invocation run = desk.solve(
                        "--scenario scenario.yaml --skims @skims.csv --routes @routes.csv --route-pair 1-2 --algorithm "
                                + algorithm)
                .expect(algorithm.equals("gp") ? 2 : 0);
        if (algorithm.equals("gp")) {
            desk.solve(
                            "--net net.csv --trips trips.csv --toll-factor 3 --routes @routes.csv --route-pair 1-2 --algorithm gp")
                    .expect(0);
        } else {
            assertThat(run.number("revenue")).isCloseTo(1200, within(1e-6));
            Map.of("cost", 14.0, "time", 10.4, "distance", 7.0, "toll", 1.2)
                    .forEach((skim, value) ->
                            assertThat(desk.column("skims.csv", skim)[1]).isCloseTo(value, within(1e-8)));
        }
        assertThat(desk.column("routes.csv", "trips")).containsExactly(new double[] {600, 400}, within(1e-6));
        assertThat(desk.read("routes.csv")).containsSubsequence("1;3;2", "1;4;2");
    }

    @Test
    void totalsIncludeTheTimeOnTurns() {
        Desk desk = desk("turn-time");
        Invocation run =
                desk.solve("--scenario scenario.yaml --turn-flows @turns.out").expect(0);
        assertThat(List.of(run.number("time_car"), run.number("vehicle_time"))).containsOnly(7000.0);
        assertThat(run.value("in_vehicles")).contains("vehicle_time", "time_car");
        assertThat(desk.read("turns.out")).isEqualTo("from,via,to,volume,volume_car\n1,3,2,1000,1000\n");
        assertThat(desk.run("verify --scenario scenario.yaml --flows @flows.out --turn-flows @turns.out")
                        .expect(0)
                        .number("vehicle_time"))
                .isEqualTo(7000);
        assertThat(desk.solve("--net net.csv --trips trips.csv").expect(0).number("vehicle_distance"))
                .isEqualTo(2000);
    }

    /** Two flows cross at node 3, and only the turn flows tell whether they go straight on or pay for a turn. */
    @Test
    void verifyJudgesTurnFlows() {
        Desk desk = new Desk(folder);
        desk.write(
                "net.csv",
                "from,to,capacity,fft,b,power\n1,3,99,1,1,1\n2,3,99,1,1,1\n3,4,99,1,1,1\n3,4,50,1,1,1\n3,5,99,1,1,1\n");
        desk.write("trips.csv", "origin,destination,trips\n1,4,30\n1,5,10\n2,4,10\n2,5,30\n");
        desk.write("turns.csv", "from,via,to,penalty\n1,3,5,2\n");
        String problem = " --net net.csv --trips trips.csv --turns turns.csv ";
        double objective =
                desk.solve(problem + "--turn-flows @own.csv").expect(0).number("objective");
        String verify = "verify" + problem + "--flows flows.out";
        assertThat(desk.run(verify).expect(0).out()).doesNotContain("relative_gap", "vehicle_time");
        Invocation judged = desk.run(verify + " --turn-flows own.csv").expect(0);
        assertThat(judged.number("relative_gap")).isCloseTo(0, within(1e-12));
        assertThat(judged.number("objective")).isCloseTo(objective, within(1e-9));
        Map.of(
                        "1,3,4,40\n2,3,5,40\n", "less than",
                        "1,3,4,30\n2,3,4,10\n2,3,5,30\n", "enters node 3",
                        "1,3,4,35\n1,3,5,10\n2,3,4,5\n2,3,5,30\n", "turns out of it")
                .forEach((rows, cause) -> {
                    desk.write("wrong.csv", "from,via,to,volume\n" + rows);
                    assertThat(desk.run(verify + " --turn-flows wrong.csv")
                                    .expect(1)
                                    .err())
                            .contains(cause);
                });
        desk.write("wrong.csv", "from,via,to,volume\n1,3,2,1\n1,3,5,1\n1,3,5,1\n");
        assertThat(desk.run(verify + " --turn-flows wrong.csv").expect(2).err())
                .contains("line 2", "no turn", "line 4", "given before");
    }

    @Test
    void turnFlowsThatDoNotAddUpAreNotWritten() {
        Desk desk = new Desk(folder);
        desk.write("city.yaml", "version: 1\nzones: 20\n");
        Invocation run = desk.run(
                "solve --scenario city.yaml --demand-scale 3 --algorithm ustm --max-epochs 5 --turn-flows @turns.csv --skims @skims.omx");
        assertThat(run.expect(3).err())
                .contains("far off", "no selected trips, turn flows, routes or skims of pairs were written");
        assertThat(folder.resolve("turns.csv")).doesNotExist();
    }

    @Test
    void siouxFallsHasTheKnownSelectedTrips() {
        Desk desk = new Desk(Mirror.folder().resolve("SiouxFalls"), folder);
        desk.solve(
                        "--net SiouxFalls_net.tntp --trips SiouxFalls_trips.tntp --select-link 10-15 --selected-trips @selected.csv")
                .expect(0);
        assertThat(desk.read("selected.csv")).containsPattern("\n10,14,1272\\.3(5[5-9]|6[0-4])");
    }

    @Test
    void aZoneWithoutTripsIsInTheMatrices() {
        Desk desk = desk("zone-without-trips");
        desk.solve("--net net.csv --trips trips.omx --skims @skims.csv").expect(0);
        assertThat(desk.column("skims.csv", "origin")).containsExactly(1, 1, 1, 2, 2, 2, 3, 3, 3);
        assertThat(desk.column("skims.csv", "cost")[2]).isCloseTo(2, within(0.01));
    }

    @Test
    void matricesKeepTheOrderOfTheInput() {
        Desk desk = new Desk(folder);
        desk.write("net.csv", "from,to,capacity,fft,b,power\n1,2,9,1,0,1\n2,3,9,2,0,1\n3,1,9,4,0,1\n");
        desk.write("matrix.csv", ",3,9,1,2\n3,0,0,5,0\n9,0,0,0,0\n1,0,0,0,0\n2,0,0,0,0\n");
        desk.run("convert --trips matrix.csv --to omx --out @trips.omx").expect(0);
        desk.run("convert --net net.csv --trips trips.omx --to omx --out @again.omx")
                .expect(0);
        desk.solve("--net net.csv --trips again.omx --skims @skims.csv").expect(0);
        assertThat(desk.column("skims.csv", "destination"))
                .startsWith(3, 9, 1, 2)
                .hasSize(16);
        assertThat(desk.column("skims.csv", "cost"))
                .startsWith(0, Double.POSITIVE_INFINITY, 4, 5, Double.POSITIVE_INFINITY, 0);
    }

    @Test
    void aGmnsZoneOfSeveralNodesHasSkimsWithoutTrips() {
        Desk desk = new Desk(folder);
        desk.write("g/node.csv", "node_id,zone_id,x_coord,y_coord\n11,A,0,0\n12,B,1,0\n13,C,2,0\n14,C,3,0\n");
        desk.write("g/zone.csv", "zone_id\nC\nA\nB\n");
        desk.write(
                "g/link.csv",
                "link_id,from_node_id,to_node_id,capacity,vdf_fftt,vdf_alpha,vdf_beta\n1,11,12,9,1,0,1\n2,12,13,9,2,0,1\n3,13,14,9,4,0,1\n");
        desk.write("g/demand.csv", "o_zone_id,d_zone_id,volume\nA,B,5\n");
        desk.solve("--gmns g --strict --skims @skims.csv").expect(0);
        assertThat(desk.read("skims.csv"))
                .startsWith("origin,destination,cost\nC,C,0")
                .contains("A,C,3.0");
        desk.write("roads.txt", "From To Volume\n11 12 5\n12 13 0\n13 14 0\n");
        desk.run("verify --gmns g --flows roads.txt").expect(0);
        desk.write("g/movement.csv", "ib_link_id,ob_link_id\n1,2\n");
        desk.expect("--gmns g --links g/movement.csv", "refused input");
    }

    /** The roads between 2, 3 and 4 cost nothing in either direction, and trips reach them at both ends. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--algorithm gp",
                "--algorithm bush",
                "--algorithm gp --gap 1e-2",
                "--model stable-dynamics --gap 1e-8"
            })
    void algorithmsThatCannotStartWarmHaveRoutesToo(String flags) {
        Desk desk = new Desk(folder);
        desk.write(
                "net.csv",
                "from,to,capacity,fft,b,power\n1,2,90,1,1,1\n1,4,30,1,1,1\n2,3,99,0,0,1\n3,2,99,0,0,1\n3,4,99,0,0,1\n4,3,99,0,0,1\n5,2,30,1,1,1\n5,4,90,1,1,1\n");
        desk.write("trips.csv", "origin,destination,trips\n1,4,100\n5,2,100\n");
        assertThat(desk.solve("--net net.csv --trips trips.csv --turn-flows @turns.csv " + flags)
                        .expect(0)
                        .number("route_mismatch"))
                .isLessThan(1e-5);
    }
}

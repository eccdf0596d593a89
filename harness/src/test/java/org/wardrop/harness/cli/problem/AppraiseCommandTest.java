package org.wardrop.harness.cli.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.cli.Invocation;

class AppraiseCommandTest {
    private static final String LINKS = "from,to,capacity,free_flow_time,b,power\nwest,east,100,10,1,1\n";

    private Desk desk;

    /** Of 300 trips on a road of 10 + x / 10, a second road of 20 + x / 10 takes 100. */
    @BeforeEach
    void write(@TempDir Path folder) {
        desk = new Desk(folder);
        desk.write("trips.csv", "origin,destination,trips\nwest,east,300\n");
        desk.write("one.csv", LINKS + "east,west,1,1,0,1\n");
        desk.write("two.csv", LINKS.replace("power\n", "power\nnorth,east,200,20,1,1\n") + "west,north,1,0,0,1\n");
        desk.write("base.yaml", "version: 1\nnet: one.csv\ntrips: trips.csv\n");
        desk.write("project.yaml", "version: 1\nnet: two.csv\ntrips: trips.csv\n");
    }

    @Test
    void itMatchesZonesAndLinksByName() {
        Invocation run = desk.run("appraise base.yaml project.yaml --by-zone @zones.csv --links @links.csv")
                .expect(0);

        assertThat(run.number("benefit")).isCloseTo(3000, within(1e-6));
        assertThat(run.number("time_change")).isCloseTo(-3000, within(1e-6));
        assertThat(run.err()).doesNotContain("warning");
        assertThat(desk.read("zones.csv")).containsPattern("west,(3000|2999\\.9+)\\S*,0");
        assertThat(desk.column("links.csv", "change")).containsExactly(new double[] {100, -100, 100, 0}, within(1e-6));
        assertThat(desk.read("links.csv")).containsSubsequence("added", "kept", "added", "east,west", "removed");
    }

    @Test
    void itSaysWhenTheBenefitIsNoise() {
        assertThat(desk.run("appraise project.yaml project.yaml").expect(0).err())
                .contains("cannot be told from noise", "--gap");
    }

    @Test
    void itReplacesNoInputOfEitherScenario() {
        desk.run("appraise base.yaml project.yaml --by-zone one.csv").expect(2);
        desk.run("appraise base.yaml project.yaml --links two.csv").expect(2);
        assertThat(desk.read("one.csv")).startsWith(LINKS);
    }

    @Test
    void aShapefileIsRefusedWithTheWayIn() {
        desk.write("roads.shp", "\0\0'\n\0\0\0\0");
        assertThat(desk.solve("--net roads.shp --trips trips.csv").expect(2).err())
                .contains("shapefile", "geopandas.read_file");
    }
}

package org.wardrop.harness.cli.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogitCommandTest {
    private static final String FILES = "--net net.csv --trips trips.csv ";

    private Desk desk;

    @BeforeEach
    void write(@TempDir Path folder) {
        desk = new Desk(folder);
        desk.write("net.csv", "from,to,capacity,free_flow_time,b,power\n1,2,100,10,0,1\n1,2,100,12,0,1\n");
        desk.write("trips.csv", "origin,destination,trips\n1,2,100\n");
    }

    @Test
    void solveAndVerifyAgreeOnTheSharesOfTwoRoads() {
        String logit = FILES + "--model logit --dispersion 0.5";
        assertThat(desk.solve(logit + " --skims @skims.csv").expect(0).value("algorithm"))
                .isEqualTo("newton");
        double first = 100 / (1 + Math.exp(-1));
        assertThat(desk.column("flows.out", "Volume")).containsExactly(new double[] {first, 100 - first}, within(1e-9));
        assertThat(desk.column("skims.csv", "cost")[1]).isCloseTo(10 - 2 * Math.log(1 + Math.exp(-1)), within(1e-12));

        assertThat(desk.run("verify --flows @flows.out " + logit).expect(0).number("relative_gap"))
                .isLessThan(1e-12);
        desk.solve(FILES).expect(0);
        assertThat(desk.run("verify --flows @flows.out " + logit).expect(0).number("relative_gap"))
                .isCloseTo((100 - first) / 50, within(1e-12));
    }

    @Test
    void eachClassMayHaveItsOwnDispersion() {
        desk.write(
                "s.yaml",
                "version: 1\nnet: net.csv\ntrips: trips.csv\nmodel: logit\ndispersion: 0.5\nclasses: [{name: a}, {name: b, dispersion: 1}]\n");
        desk.solve("--scenario s.yaml").expect(0);
        assertThat(desk.column("flows.out", "Volume_a")[0]).isCloseTo(100 / (1 + Math.exp(-1)), within(1e-9));
        assertThat(desk.column("flows.out", "Volume_b")[0]).isCloseTo(100 / (1 + Math.exp(-2)), within(1e-9));
    }

    @Test
    void freeLinksThatShareAZoneGetAWarning() {
        String logit = FILES + "--model logit --dispersion 1";
        assertThat(desk.solve(logit).expect(0).err()).doesNotContain("warning");
        desk.write(
                "net.csv", "from,to,capacity,free_flow_time,b,power\n1,2,100,10,1,1\n1,3,100,10,1,1\n3,2,100,0,0,1\n");
        assertThat(desk.solve(logit).expect(0).err()).contains("warning", "give them a small time");
    }

    @ParameterizedTest
    @CsvSource({
        "--model logit, needs a dispersion",
        "--model logit --dispersion 0, dispersion",
        "--dispersion 1, --model logit",
        "--logit-routes free-flow, --model logit",
        "--model logit --dispersion 1 --objective system, cannot be combined",
        "--model logit --dispersion 1 --algorithm tapas, does not support logit route choice"
    })
    void whatDoesNotGoTogetherIsRefused(String flags, String words) {
        assertThat(desk.solve(FILES + flags).expect(2).err()).contains(words);
    }
}

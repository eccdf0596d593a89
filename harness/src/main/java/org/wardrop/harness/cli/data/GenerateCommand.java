package org.wardrop.harness.cli.data;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.wardrop.generate.City;
import org.wardrop.harness.cli.options.ExitCode;
import org.wardrop.harness.cli.options.Summary;
import org.wardrop.io.OutputFile;
import org.wardrop.io.table.Decimals;
import org.wardrop.tntp.Tntp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = "Writes a synthetic, congested city as TNTP.",
        sortOptions = false,
        footer = {
            "",
            "The same zones and seed give the same bytes on any machine.",
            "",
            "Example:",
            "  wardrop generate --zones 500 --seed 1 --out city",
            "  wardrop solve --net city/city_net.tntp --trips city/city_trips.tntp"
        })
public final class GenerateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--zones",
            required = true,
            paramLabel = "N",
            description = "From " + City.MIN_ZONES + " to " + City.MAX_ZONES + ". The city has ten nodes a zone.")
    private int zones;

    @Option(names = "--seed", paramLabel = "S", description = "Chooses the city. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for city_net.tntp, city_trips.tntp and city_node.tntp.")
    private Path folder = Path.of("");

    @Override
    public Integer call() {
        City city = City.generate(zones, seed);
        Path net = folder.resolve("city_net.tntp");
        Path trips = folder.resolve("city_trips.tntp");
        Path nodes = folder.resolve("city_node.tntp");
        List.of(net, trips, nodes).forEach(OutputFile::checkWritable);
        Tntp.writeNetwork(net, city.network());
        Tntp.writeTrips(trips, city.demand());
        OutputFile.write(nodes, out -> writePositions(out, city));
        new Summary(command.commandLine().getOut())
                .put("net_file", net.toString())
                .put("trips_file", trips.toString())
                .put("node_file", nodes.toString())
                .put("zones", zones)
                .put("nodes", city.network().nodeCount())
                .put("links", city.network().linkCount())
                .put("pairs", city.demand().pairCount())
                .put("trips", Math.rint(100 * city.demand().total()) / 100);
        return ExitCode.DONE;
    }

    private static void writePositions(Writer out, City city) throws IOException {
        out.write("Node\tX\tY\t;\n");
        for (int node = 0; node < city.network().nodeCount(); node++) {
            City.Position at = city.positions().get(node);
            out.write(city.network().nodeId(node) + "\t" + Decimals.brief(at.east()) + "\t" + Decimals.brief(at.north())
                    + "\t;\n");
        }
    }
}

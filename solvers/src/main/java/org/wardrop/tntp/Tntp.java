package org.wardrop.tntp;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.Network;
import org.wardrop.text.OutputFile;

/**
 * Reads and writes TNTP files. A reader either returns exactly what the file says or throws an {@link InputException}
 * that lists its faults, each with its line and column. A writer replaces its file atomically.
 */
public final class Tntp {
    private Tntp() {}

    /** Reads a network, keeping its links in the file's order. */
    public static Network readNetwork(Path file) {
        return NetworkReader.read(file);
    }

    /** Reads a trip table. Repeated pairs add up. */
    public static Demand readTrips(Path file) {
        return TripsReader.read(file);
    }

    /** Reads a network and its trips and combines them. If both files have faults, one refusal lists them all. */
    public static <T> T readBoth(Path networkFile, Path tripsFile, BiFunction<Network, Demand, T> combine) {
        Network network;
        try {
            network = readNetwork(networkFile);
        } catch (InputException first) {
            try {
                readTrips(tripsFile);
            } catch (InputException second) {
                throw new InputException(first.getMessage() + "\n" + second.getMessage(), first);
            }
            throw first;
        }
        return combine.apply(network, readTrips(tripsFile));
    }

    /** Reads a volume for every link of the network, from {@code From To Volume} or {@code (tail,head) volume} rows. */
    public static double[] readFlows(Path file, Network network) {
        return FlowReader.read(file, network);
    }

    /** Writes a network, with speed 0 and link type 1 throughout. */
    public static void writeNetwork(Path file, Network network) {
        OutputFile.write(file, out -> Writers.network(out, network));
    }

    /** Writes a trip table. */
    public static void writeTrips(Path file, Demand demand) {
        OutputFile.write(file, out -> Writers.trips(out, demand));
    }

    /** Writes {@code From To Volume Cost} rows in the network's link order, at full precision. */
    public static void writeFlows(Path file, Network network, double[] flows, double[] costs) {
        if (flows.length != network.linkCount() || costs.length != network.linkCount()) {
            throw new IllegalArgumentException(
                    flows.length + " flows and " + costs.length + " costs for " + network.linkCount() + " links");
        }
        OutputFile.write(file, out -> Writers.flows(out, network, flows, costs));
    }
}

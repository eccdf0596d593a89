package org.wardrop.harness.run;

import java.io.Serializable;
import java.nio.file.Path;
import org.wardrop.harness.results.DataHashes;
import org.wardrop.harness.spec.Conditions;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.tntp.Tntp;

/** A dataset's two files, by absolute path. */
public record Inputs(String network, String trips, String networkSha256, String tripsSha256) implements Serializable {

    public static Inputs of(Path network, Path trips) {
        return new Inputs(
                network.toAbsolutePath().toString(),
                trips.toAbsolutePath().toString(),
                new Digest().add(network).hex(),
                new Digest().add(trips).hex());
    }

    DataHashes hashes() {
        return new DataHashes(networkSha256, tripsSha256);
    }

    public Problem load(Conditions conditions) {
        return Tntp.readBoth(Path.of(network), Path.of(trips), (links, demand) -> problem(links, demand, conditions));
    }

    private Problem problem(Network links, Demand demand, Conditions conditions) {
        Double toll = conditions.tollFactor();
        Double distance = conditions.distanceFactor();
        try {
            return Problem.builder(links, demand)
                    .costFactors(new CostFactors(
                            toll == null ? links.costFactors().toll() : toll,
                            distance == null ? links.costFactors().distance() : distance))
                    .demandScale(conditions.demandScale())
                    .objective(conditions.objective())
                    .dropUnreachable(conditions.dropUnreachable())
                    .build();
        } catch (InputException e) {
            throw new InputException(trips + ": " + e.getMessage(), e);
        }
    }
}

package org.wardrop.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wardrop.io.network.TurnReader;
import org.wardrop.io.table.Frame;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.Remarks;
import org.wardrop.model.ProblemData;

/** Reads other turns for a problem that is loaded. Each frame is read in place of the file of its name. */
public record NewTurns(LoadedScenario loaded, Remarks remarks, Map<Path, Frame> frames) {
    public List<ProblemData.TurnData> read(Path file) {
        ReadContext context = new ReadContext(
                Map.of(), Map.of(), Scenario.EMPTY.choices(), loaded.context().textIds(), remarks, frames, true);
        return TurnReader.read(
                        file,
                        loaded.links(),
                        context,
                        FolderSettings.NONE.rules().dialect())
                .stream()
                .map(turn -> new ProblemData.TurnData(turn.from(), turn.to(), turn.penalty()))
                .toList();
    }
}

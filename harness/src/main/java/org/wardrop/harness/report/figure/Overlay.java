package org.wardrop.harness.report.figure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.analysis.Curve;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.FileNames;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.Statistic;
import org.wardrop.solver.Checkpoint;

/** One convergence figure for several sides, such as two commits: a colour per algorithm and a dash per side. */
public final class Overlay {
    private record Entry(String name, String side, Band band) {
        String algorithm() {
            return name.replaceFirst(" .*", "");
        }
    }

    private final String title;
    private final Axis axis;
    private final Quantity gap;
    private final List<Entry> entries = new ArrayList<>();

    public Overlay(String title, Axis axis, Quantity gap) {
        this.title = title;
        this.axis = axis;
        this.gap = gap;
    }

    /** Adds the median of some traces with their range. The name's first word is the algorithm. */
    public Overlay add(String name, String side, List<List<Checkpoint>> seeds) {
        List<Curve> curves =
                seeds.stream().map(trace -> Curve.of(trace, axis, gap)).toList();
        entries.add(new Entry(name, side, Band.of(curves, Statistic.MEDIAN)));
        return this;
    }

    /** Writes PNG, PDF and SVG files, or throws {@link NoFontsException}. Any text will do as the name. */
    public List<Path> write(Path folder, String name) {
        Palette palette = new Palette(entries.stream().map(Entry::algorithm).toList());
        List<String> sides = entries.stream().map(Entry::side).distinct().toList();
        List<Figure.Line> lines = new ArrayList<>();
        for (Entry entry : entries) {
            int variant = entries.stream()
                    .filter(other -> other.algorithm().equals(entry.algorithm()))
                    .map(Entry::name)
                    .distinct()
                    .toList()
                    .indexOf(entry.name());
            lines.add(new Figure.Line(
                    entry.name() + ", " + entry.side(),
                    palette.of(entry.algorithm(), variant * sides.size() + sides.indexOf(entry.side())),
                    Figure.Style.CURVE,
                    entry.band().points()));
        }
        Figure.Panel panel = new Figure.Panel(title, Labels.of(axis), Labels.of(gap), lines);
        return panel.isEmpty()
                ? List.of()
                : Drawing.of(new Figure(name, title, List.of(panel), List.of()))
                        .write(folder.resolve(FileNames.safe(name)));
    }
}

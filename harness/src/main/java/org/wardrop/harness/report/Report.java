package org.wardrop.harness.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.figure.Drawing;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.page.Html;
import org.wardrop.harness.report.page.Markdown;
import org.wardrop.harness.report.page.ReportFolder;
import org.wardrop.harness.report.section.Caveats;
import org.wardrop.harness.report.section.Convergence;
import org.wardrop.harness.report.section.RankingTable;
import org.wardrop.harness.report.section.RequestedFigures;
import org.wardrop.harness.report.section.Verdicts;
import org.wardrop.harness.report.table.PlainText;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.harness.results.ExperimentRecord;
import org.wardrop.harness.results.folder.Reference;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.io.OutputFile;
import org.wardrop.model.Names;
import org.wardrop.picture.Lettering;
import org.wardrop.picture.NoFontsException;

/** The figures, tables and pages of one experiment, made from its stored results alone. */
public final class Report {
    /**
     * What to tell the user.
     *
     * @param summary for standard output: the summary table, the verdicts, and what is missing
     * @param warnings for standard error
     * @param drawn false if the figures had to be left out for lack of fonts
     */
    public record Written(Path page, String summary, List<String> warnings, boolean drawn) {}

    private final Study study;
    private final Contents contents;
    private final ReportFolder folder;
    private final Map<Figure, byte[]> drawnBefore;

    public Report(Results results, Selection selection, Path folder) {
        this(results, selection, folder, new ConcurrentHashMap<>());
    }

    /** {@code drawnBefore} keeps the SVG of each figure that is in the folder, so that a later report draws only what has changed. */
    public Report(Results results, Selection selection, Path folder, ConcurrentMap<Figure, byte[]> drawnBefore) {
        this.study = Study.of(results, selection);
        this.contents = new Contents(study, Verdicts.of(study));
        this.folder = new ReportFolder(folder);
        this.drawnBefore = drawnBefore;
    }

    /** Writes everything, the tables first. */
    public Written write() {
        folder.requireOurs();
        List<Block> body = body();
        List<Table> tables =
                Block.all(body, Block.Tabular.class).map(Block.Tabular::table).toList();
        tables.forEach(folder::write);
        List<String> warnings = new ArrayList<>(Caveats.warnings(study));
        warnings.addAll(new RequestedFigures(study).warnings());
        Map<String, byte[]> svgByFigure = Map.of();
        boolean drawn = true;
        try {
            svgByFigure = draw(body);
            Lettering.lacking(figures(body).map(Figure::text).collect(Collectors.joining()))
                    .ifPresent(warnings::add);
        } catch (NoFontsException e) {
            drawn = false;
            warnings.add(e.getMessage());
        }
        List<Block> blocks = page(body, warnings);
        Path page = folder.path().resolve(ReportFolder.PAGE);
        OutputFile.store(page, Html.of(blocks, svgByFigure));
        OutputFile.store(folder.path().resolve(ReportFolder.README), Markdown.of(blocks, drawn));
        folder.keepOnly(tables, drawn ? figures(body).toList() : List.of());
        return new Written(
                page, summary(tables), warnings.stream().map(Names::oneLine).toList(), drawn);
    }

    /** What to do about datasets that could not be fetched. It is for the person who made the runs, so no page has it. */
    public List<String> remedies() {
        List<String> lines = new ArrayList<>(Caveats.remedies(study));
        String name = study.results().experiment().name();
        if (!lines.isEmpty() && Reference.isBuiltIn(name)) {
            lines.add("The reference run needs no data: draw it with `report --reference " + name + "`.");
        }
        return lines.stream().map(Names::oneLine).toList();
    }

    List<Block> body() {
        return contents.blocks();
    }

    private Map<String, byte[]> draw(List<Block> body) {
        Lettering.requireFonts();
        List<Figure> figures = figures(body).toList();
        drawnBefore.keySet().retainAll(figures);
        figures.parallelStream()
                .filter(figure -> !drawnBefore.containsKey(figure))
                .forEach(figure -> {
                    Drawing drawing = Drawing.of(figure);
                    drawing.write(folder.path().resolve(ReportFolder.figure(figure.name())));
                    drawnBefore.put(figure, drawing.as("svg"));
                });
        return figures.stream().collect(Collectors.toMap(Figure::name, drawnBefore::get));
    }

    private static Stream<Figure> figures(List<Block> body) {
        return Block.all(body, Block.Gallery.class).flatMap(gallery -> gallery.figures().stream());
    }

    /** The title, then the body. The warnings follow its first screen. */
    private List<Block> page(List<Block> body, List<String> warnings) {
        ExperimentRecord experiment = study.results().experiment();
        int finished =
                study.series().stream().mapToInt(each -> each.finished().size()).sum();
        String algorithms = Labels.and(study.selection().algorithms());
        String datasets = Labels.and(study.selection().datasets());
        String chosen = algorithms + (algorithms.isEmpty() || datasets.isEmpty() ? "" : " on ") + datasets;
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading(1, "Experiment " + experiment.name()));
        blocks.add(new Block.Paragraph(Caveats.sentence(experiment.description()) + " This report has "
                + Numbers.count(finished, "finished run") + " on "
                + study.measuredDatasets().size() + " of "
                + Numbers.count(study.datasets().size(), "dataset") + "."
                + (chosen.isEmpty() ? "" : " It shows only " + chosen + ".")));
        List<String> caveats = new ArrayList<>(Caveats.omissions(study));
        caveats.addAll(warnings);
        blocks.add(body.get(0));
        if (!caveats.isEmpty()) {
            blocks.add(new Block.Warnings(caveats));
        }
        blocks.addAll(body.subList(1, body.size()));
        return blocks;
    }

    private String summary(List<Table> tables) {
        List<String> parts = new ArrayList<>();
        if (!study.series().isEmpty()) {
            Study comparable = contents.comparable();
            parts.add(PlainText.of(new Convergence(comparable).summary()));
            new RankingTable(comparable)
                    .table(comparable.axes().get(0))
                    .filter(ranking -> study.variants().size() > 1)
                    .ifPresent(ranking -> parts.add(PlainText.of(ranking)));
        }
        tables.stream()
                .filter(table -> table.name().equals(Verdicts.SUMMARY))
                .forEach(table -> parts.add(PlainText.of(table)));
        List<String> omissions = Caveats.omissions(study);
        if (!omissions.isEmpty()) {
            parts.add(omissions.stream().map(line -> Names.oneLine(line) + "\n").collect(Collectors.joining()));
        }
        return String.join("\n", parts);
    }
}

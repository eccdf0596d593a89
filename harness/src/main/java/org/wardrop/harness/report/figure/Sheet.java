package org.wardrop.harness.report.figure;

import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Consumer;
import org.wardrop.harness.report.figure.Figure.Panel;
import org.wardrop.picture.Lettering;
import org.wardrop.picture.Picture;

/** The layout of a figure: a grid of panels, then the legend, then the footnotes. */
final class Sheet implements Picture {
    private static final int MARGIN = 22;
    private static final int TITLE_ROOM = 56;
    private static final int Y_LABEL_ROOM = 44;
    private static final int X_LABEL_ROOM = 58;
    private static final int LEAST_PANEL_HEIGHT = 340;

    private final Figure figure;
    private final int columns;
    private final int panelWidth;
    private final int panelHeight;
    private final Legend legend;
    private final List<String> footnotes;
    private final int top;
    private final int titleRoom;
    /** The names of the rows of a forest plot, which stand once at the left; otherwise none. */
    private final List<String> rowNames;

    private final int left;

    Sheet(Figure figure) {
        this.figure = figure;
        int panels = figure.panels().size();
        Format format = figure.format();
        columns = format.columnsFor(panels);
        rowNames = format.forest() ? figure.panels().get(0).window().categories() : List.of();
        left = rowNames.stream()
                .mapToInt(name -> MARGIN + (int) Math.min(format.width() / 2.5, Lettering.NOTE.width(name) + 1))
                .max()
                .orElse(0);
        panelWidth = (format.width() - left) / columns;
        int room = format.width() - 2 * MARGIN;
        legend = new Legend(figure, room);
        footnotes = figure.footnotes().stream()
                .filter(note -> format.footnoted())
                .flatMap(note -> Lettering.NOTE.wrap(note, room).stream())
                .toList();
        top = format.title().isEmpty() ? 0 : TITLE_ROOM;
        titleRoom = figure.panels().stream().allMatch(panel -> panel.title().isEmpty()) ? MARGIN : TITLE_ROOM;
        int free = format.height() - top - legend.height() - footnotes.size() * Lettering.NOTE.lineHeight() - MARGIN;
        panelHeight = format.forest()
                ? TITLE_ROOM + ForestPlot.ROW * (rowNames.size() + 1)
                : format.height() > 0
                        ? Math.max(LEAST_PANEL_HEIGHT, free / rows())
                        : Math.min(720, 240 + panelWidth * 12 / 25) + (legend.size() > 8 ? 140 : 0);
    }

    @Override
    public double pointsPerUnit() {
        return figure.format().pointsPerUnit();
    }

    @Override
    public int width() {
        return figure.format().width();
    }

    @Override
    public int height() {
        return footnoteTop() + footnotes.size() * Lettering.NOTE.lineHeight() + MARGIN;
    }

    @Override
    public void paint(Graphics2D canvas) {
        clear(canvas);
        Lettering.TITLE.centre(
                canvas,
                figure.format().shown(figure.format().title()),
                width() / 2.0,
                TITLE_ROOM - 12,
                width() - 2 * MARGIN);
        for (int i = 0; i < figure.panels().size(); i++) {
            Panel panel = figure.panels().get(i);
            boolean first = i % columns == 0;
            at(
                    canvas,
                    left + i % columns * panelWidth,
                    top + i / columns * panelHeight,
                    figure.format().forest() ? part -> paintRows(part, panel, first) : part -> paint(part, panel));
        }
        legend.paint(canvas, width() / 2.0, legendTop());
        for (int i = 0; i < footnotes.size(); i++) {
            Lettering.NOTE.draw(
                    canvas, footnotes.get(i), MARGIN, footnoteTop() + (i + 1) * Lettering.NOTE.lineHeight());
        }
    }

    private void paint(Graphics2D canvas, Panel panel) {
        int plotWidth = panelWidth - Y_LABEL_ROOM - MARGIN;
        int plotHeight = panelHeight - titleRoom - X_LABEL_ROOM;
        int frameLeft = Y_LABEL_ROOM + Plot.LEFT;
        int frameWidth = plotWidth - Plot.LEFT;
        int frameHeight = plotHeight - Plot.BELOW;
        double middle = frameLeft + frameWidth / 2.0;
        at(canvas, Y_LABEL_ROOM, titleRoom, part -> new Plot(panel, plotWidth, plotHeight).paint(part, MARGIN - 6));
        Lettering.LABEL.centre(
                canvas,
                figure.format().shown(panel.xLabel()),
                middle,
                titleRoom + plotHeight + 34,
                frameWidth + MARGIN);
        at(canvas, Y_LABEL_ROOM - 8, titleRoom + frameHeight / 2, turned -> {
            turned.rotate(-Math.PI / 2);
            Lettering.LABEL.centre(turned, figure.format().shown(panel.yLabel()), 0, 0, plotHeight);
        });
        Lettering.TITLE.centre(
                canvas, figure.format().shown(panel.title()), middle, titleRoom - 12, frameWidth + MARGIN);
    }

    private void paintRows(Graphics2D canvas, Panel panel, boolean withNames) {
        int width = panelWidth - MARGIN;
        int height = ForestPlot.ROW * rowNames.size();
        at(canvas, 8, TITLE_ROOM - 4, part -> ForestPlot.paint(part, panel, width, height + 8));
        Lettering.TITLE.centre(canvas, panel.title(), width / 2.0 + 8, TITLE_ROOM - 10, width);
        for (int row = 0; withNames && row < rowNames.size(); row++) {
            String name = Lettering.NOTE.fit(rowNames.get(row), left - MARGIN);
            Lettering.NOTE.draw(
                    canvas,
                    name,
                    -Math.ceil(Lettering.NOTE.width(name)),
                    TITLE_ROOM + ForestPlot.ROW * (row + 0.5) + 8);
        }
    }

    private int rows() {
        return (figure.panels().size() + columns - 1) / columns;
    }

    private int legendTop() {
        return top + rows() * panelHeight;
    }

    private int footnoteTop() {
        return legendTop() + legend.height();
    }

    private static void at(Graphics2D canvas, int x, int y, Consumer<Graphics2D> painter) {
        Graphics2D part = (Graphics2D) canvas.create();
        part.translate(x, y);
        painter.accept(part);
        part.dispose();
        // The SVG library goes on with the part's transform until it sees the canvas move.
        canvas.translate(1, 0);
        canvas.translate(-1, 0);
    }
}

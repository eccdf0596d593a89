package org.wardrop.harness.report.page;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Entities;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.table.Table;
import org.wardrop.model.Names;

/** A report in GitHub's Markdown. */
public final class Markdown {
    /** Inline markup and formulas; what would start a link, an emoji or a mention; what would start a list. */
    private static final Pattern MARKUP = Pattern.compile(
            "[\\\\`*\\[\\]<>|&#$~@]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|:(?=\\S)|(?<=[wW]{3})\\.|^[-+=]|(?<=^\\d{1,9})[.)](?= |$)");

    private final StringBuilder text = new StringBuilder();
    private final boolean withFigures;

    private Markdown(boolean withFigures) {
        this.withFigures = withFigures;
    }

    /** Text that stays text, in a paragraph or in a table's cell. */
    public static String escape(String text) {
        return MARKUP.matcher(Names.oneLine(text).strip()).replaceAll("\\\\$0");
    }

    public static String of(List<Block> blocks, boolean withFigures) {
        Markdown page = new Markdown(withFigures);
        page.paragraph("<!-- " + ReportFolder.SIGNATURE + " -->");
        blocks.forEach(page::add);
        return page.text.toString().stripTrailing() + "\n";
    }

    private void add(Block block) {
        if (block instanceof Block.Heading heading) {
            paragraph("#".repeat(heading.level()) + " " + escape(heading.text()));
        } else if (block instanceof Block.Paragraph words) {
            paragraph((words.lead().isEmpty() ? "" : "**" + escape(words.lead()) + "** ") + escape(words.text()));
        } else if (block instanceof Block.Bullets bullets) {
            paragraph(bullets.items().stream().map(item -> "- " + escape(item)).collect(Collectors.joining("\n")));
        } else if (block instanceof Block.Warnings warnings) {
            paragraph(warnings.items().stream()
                    .map(item -> "> - " + escape(item))
                    .collect(Collectors.joining("\n", "> [!WARNING]\n", "")));
        } else if (block instanceof Block.Command command) {
            paragraph("    " + Names.oneLine(command.line()));
        } else if (block instanceof Block.Tabular tabular) {
            add(tabular.table());
        } else if (block instanceof Block.Gallery gallery && withFigures) {
            gallery.figures().forEach(this::add);
        } else if (block instanceof Block.Overview overview) {
            overview.blocks().forEach(this::add);
        } else if (block instanceof Block.Link link) {
            paragraph("[" + escape(link.text()) + "](" + link.address() + ")");
        } else if (block instanceof Block.Folded folded) {
            paragraph("<details><summary>" + Entities.escape(Names.oneLine(folded.title())) + "</summary>");
            folded.blocks().forEach(this::add);
            paragraph("</details>");
        }
    }

    private void add(Figure figure) {
        String file = ReportFolder.figure(figure.name());
        paragraph("<img src=\"" + file + ".png\" width=\"" + figure.screenWidth() + "\" alt=\""
                + Entities.escape(Names.oneLine(figure.caption())) + "\">");
        paragraph(escape(figure.fullCaption()) + links(file, figure.format().files()));
    }

    private void add(Table table) {
        paragraph(escape(table.caption()) + links(ReportFolder.table(table.name()), ReportFolder.TABLE_FORMATS));
        row(table.columns().stream().map(Table.Column::heading).toList(), column -> false);
        text.append(table.columns().stream()
                .map(column -> column.numeric() ? "--:" : "---")
                .collect(Collectors.joining("|", "|", "|\n")));
        for (int row = 0; row < table.rows().size(); row++) {
            List<Table.Cell> cells = table.rows().get(row);
            row(table.flatRow(row), column -> cells.get(column).best());
        }
        text.append('\n');
    }

    private void row(List<String> cells, IntPredicate bold) {
        text.append(IntStream.range(0, cells.size())
                .mapToObj(column ->
                        bold.test(column) ? "**" + escape(cells.get(column)) + "**" : escape(cells.get(column)))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String links(String file, List<String> formats) {
        return formats.stream()
                .map(format -> "[" + format + "](" + file + "." + format + ")")
                .collect(Collectors.joining(", ", " (", ")"));
    }

    private void paragraph(String markdown) {
        text.append(markdown).append("\n\n");
    }
}

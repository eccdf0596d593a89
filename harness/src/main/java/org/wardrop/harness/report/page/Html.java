package org.wardrop.harness.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.wardrop.harness.report.figure.Drawing;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.table.Table;
import org.wardrop.io.Digest;
import org.wardrop.model.Names;

/** A report as one page that holds its style, figures and scripts, and requests nothing. Only the explorer and sorting need the scripts. */
public final class Html {
    private static final String SHELL = """
            <!doctype html><html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,"></head><body></body></html>""";

    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private final Document page = Jsoup.parse(SHELL);
    private final Element contents = new Element("nav").attr("aria-label", "Contents");
    private final Map<String, byte[]> svgByFigure;

    private Html(Map<String, byte[]> svgByFigure) {
        this.svgByFigure = svgByFigure;
    }

    /** A figure with no drawing is left out. */
    public static String of(List<Block> blocks, Map<String, byte[]> svgByFigure) {
        Html html = new Html(svgByFigure);
        html.page.head().appendChild(new Comment(" " + ReportFolder.SIGNATURE + " "));
        boolean explores = Block.all(blocks, Block.Explorer.class).findAny().isPresent();
        String script = resource("sort.js")
                + (explores
                        ? "/* " + resource(UPLOT + "LICENSE") + " */\n" + resource(UPLOT + "dist/uPlot.iife.min.js")
                                + resource("explorer.js")
                        : "");
        html.page
                .head()
                .appendElement("meta")
                .attr("http-equiv", "Content-Security-Policy")
                .attr(
                        "content",
                        "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-"
                                + new Digest()
                                        .add(script.getBytes(StandardCharsets.UTF_8))
                                        .base64() + "'");
        html.page
                .head()
                .appendElement("style")
                .appendChild(new DataNode(
                        (explores ? resource(UPLOT + "dist/uPlot.min.css") : "") + resource("report.css")));
        Element main = html.page.body().appendElement("main");
        blocks.forEach(block -> html.add(block, main));
        html.page.body().appendElement("script").appendChild(new DataNode(script));
        html.page.outputSettings().prettyPrint(false);
        return html.page.outerHtml() + "\n";
    }

    private void add(Block block, Element parent) {
        if (block instanceof Block.Heading heading) {
            add(heading, parent);
        } else if (block instanceof Block.Paragraph words) {
            Element paragraph = parent.appendElement("p");
            if (!words.lead().isEmpty()) {
                child(paragraph, "strong", words.lead() + " ");
            }
            paragraph.appendText(Names.oneLine(words.text()));
        } else if (block instanceof Block.Bullets bullets) {
            Element list = parent.appendElement("ul");
            bullets.items().forEach(item -> child(list, "li", item));
        } else if (block instanceof Block.Warnings warnings) {
            Element list = parent.appendElement("ul").addClass("warnings");
            warnings.items().forEach(item -> child(list, "li", item));
        } else if (block instanceof Block.Command command) {
            child(parent, "pre", command.line());
        } else if (block instanceof Block.Tabular tabular) {
            add(tabular.table(), parent.appendElement("figure").addClass("table"));
        } else if (block instanceof Block.Gallery gallery) {
            Element row = parent.appendElement("div").addClass("gallery");
            gallery.figures().forEach(figure -> add(figure, row));
        } else if (block instanceof Block.Overview overview) {
            Element columns = parent.appendElement("div").addClass("overview");
            overview.blocks().forEach(inner -> add(inner, columns));
        } else if (block instanceof Block.Explorer explorer) {
            parent.append(resource("explorer.html"));
            // No name can then end the script.
            parent.appendElement("script")
                    .id("curves")
                    .attr("type", "application/json")
                    .appendChild(new DataNode(explorer.json().replace("<", "\\u003c")));
        } else if (block instanceof Block.Link link) {
            child(parent.appendElement("p"), "a", link.text()).attr("href", link.address());
        } else if (block instanceof Block.Folded folded) {
            Element details = parent.appendElement("details");
            child(details, "summary", folded.title());
            folded.blocks().forEach(inner -> add(inner, details));
        }
        parent.appendText("\n");
    }

    private void add(Block.Heading heading, Element parent) {
        Element element = child(parent, "h" + heading.level(), heading.text());
        if (heading.level() == 1) {
            page.title(element.text() + " · Wardrop");
        } else if (heading.level() == 2) {
            if (!contents.hasParent()) {
                element.before(contents);
            }
            element.id(slug(heading.text()));
            child(contents, "a", heading.text()).attr("href", "#" + element.id());
        }
    }

    private void add(Figure figure, Element parent) {
        byte[] svg = svgByFigure.get(figure.name());
        if (svg == null) {
            return;
        }
        Element frame = parent.appendElement("figure").addClass(figure.wide() ? "wide" : "narrow");
        Element picture = frame.appendElement("picture");
        if (figure.wide() && !parent.parents().is("details")) {
            picture.appendElement("source")
                    .attr("media", "(max-width: 760px)")
                    .attr("srcset", inline(Drawing.svg(figure.stacked())));
        }
        picture.appendElement("img")
                .attr("alt", Names.oneLine(figure.caption()))
                .attr("src", inline(svg));
        caption(
                frame,
                figure.fullCaption(),
                ReportFolder.figure(figure.name()),
                figure.format().files());
    }

    private static String inline(byte[] svg) {
        return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg);
    }

    private static void add(Table table, Element frame) {
        caption(frame, table.caption(), ReportFolder.table(table.name()), ReportFolder.TABLE_FORMATS);
        Element grid = frame.appendElement("div")
                .addClass("scroll")
                .attr("tabindex", "0")
                .appendElement("table")
                .attr("data-name", table.name());
        int first = table.grouped() ? 1 : 0;
        List<Table.Column> columns = table.columns();
        Element headings = grid.appendElement("thead").appendElement("tr");
        for (Table.Column column : columns.subList(first, columns.size())) {
            child(headings, "th", column.heading())
                    .attr("scope", "col")
                    .addClass(slug(column.kind().name()));
        }
        Element body = grid.appendElement("tbody");
        for (int row = 0; row < table.rows().size(); row++) {
            List<Table.Cell> cells = table.rows().get(row);
            if (table.startsGroup(row)) {
                Element group = body.appendElement("tr").appendElement("th");
                child(
                        group.attr("colspan", Integer.toString(columns.size() - 1)),
                        "span",
                        cells.get(0).text());
            }
            Element line = body.appendElement("tr");
            for (int column = first; column < columns.size(); column++) {
                fill(
                        line.appendElement("td")
                                .attr("data-heading", columns.get(column).heading()),
                        cells.get(column),
                        columns.get(column).kind());
            }
        }
    }

    private static void fill(Element element, Table.Cell cell, Table.Kind kind) {
        element.addClass(slug(kind.name()));
        if (kind == Table.Kind.VERDICT) {
            child(element, "span", cell.text()).addClass(slug(cell.text()));
        } else {
            (cell.best() ? element.appendElement("strong") : element).text(Names.oneLine(cell.text()));
        }
        if (kind == Table.Kind.TEXT && cell.text().length() > 36) {
            element.addClass("long");
        } else if (cell.isUnreached()) {
            element.addClass("unreached");
        }
        if (!cell.detail().isEmpty()) {
            child(element, "small", " " + cell.detail());
        }
    }

    private static void caption(Element frame, String text, String file, List<String> formats) {
        Element caption = child(frame, "figcaption", text);
        formats.forEach(format -> child(caption.appendText(" "), "a", format).attr("href", file + "." + format));
    }

    private static Element child(Element parent, String tag, String text) {
        return parent.appendElement(tag).text(Names.oneLine(text));
    }

    private static String slug(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    /** A browser hashes a script with line feeds alone, whatever a checkout has made of them. */
    private static String resource(String name) {
        try (InputStream file = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

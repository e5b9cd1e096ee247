package io.windlass.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** One HTML file that needs no other and no network. Parts appear in the order in which they are added. */
public final class Page {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private static final String TEMPLATE = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" \
            content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>%1$s · Windlass</title>
            <style>%2$s</style>
            </head>
            <body>
            <header><p class="brand">Windlass</p><h1>%1$s</h1>%3$s<nav>%4$s</nav></header>
            <main>
            <noscript><p class="warning">The charts need JavaScript.</p></noscript>
            <section>%5$s</section>
            </main>
            <footer>Drag across a chart to zoom, and double-click to zoom out. Click a name to hide its series.</footer>
            <script>/* uPlot: %6$s */
            %7$s</script>
            </body>
            </html>
            """;

    private final String title;
    private final String subtitle;
    private final StringBuilder links = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private int sections;

    public Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    public Page figures(List<Figure> figures) {
        body.append(figures.stream()
                .map(Figure::html)
                .collect(Collectors.joining("", "<dl class=\"figures\">", "</dl>\n")));
        return this;
    }

    /** Starts a section, which the page's header links to. */
    public Page section(String heading) {
        String id = "section-" + ++sections;
        links.append("<a href=\"#" + id + "\">" + Html.escape(heading) + "</a>");
        body.append("</section>\n<section id=\"" + id + "\">" + Html.element("h2", "", heading));
        return this;
    }

    public Page paragraph(String text) {
        body.append(Html.element("p", "", text));
        return this;
    }

    /** A paragraph that the reader should not miss. */
    public Page warning(String text) {
        body.append(Html.element("p", "warning", text));
        return this;
    }

    public Page add(Block block) {
        body.append(block.html());
        return this;
    }

    public String html() {
        return TEMPLATE.formatted(
                Html.escape(title),
                resource(UPLOT + "dist/uPlot.min.css") + resource("report.css"),
                Html.element("p", "", subtitle),
                links,
                body,
                resource(UPLOT + "LICENSE"),
                resource(UPLOT + "dist/uPlot.iife.min.js")
                        + resource("frame.js")
                        + resource("chart.js")
                        + resource("heat-map.js")
                        + "drawFigures({ chart: drawChart, heat: drawHeatMap });");
    }

    /** Replaces the file in one step, so that a failure leaves the old page whole. */
    public void write(Path file) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        try {
            Files.write(draft, html().getBytes(StandardCharsets.UTF_8));
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

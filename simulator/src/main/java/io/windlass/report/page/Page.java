package io.windlass.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.windlass.output.FailureText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** One HTML file that needs no other and no network. Parts appear in the order in which they are added. */
public final class Page {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private static final String OPENING = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" \
            content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:%5$s">
            <link rel="icon" href="data:,">
            <title>%1$s · Windlass</title>
            <style>%2$s</style>
            </head>
            <body>
            <header><p class="brand">Windlass</p><h1>%1$s</h1>%3$s</header>
            %6$s<nav>%4$s</nav>
            <main>
            <noscript><p class="warning">The charts need JavaScript.</p></noscript>
            <section>
            """;

    private static final String CLOSING = """
            </section>
            </main>
            <footer>Drag across a chart to zoom, and double-click to zoom out. Click a name to hide its series.</footer>
            <script>/* uPlot: %s */
            %s</script>
            </body>
            </html>
            """;

    private static final List<String> SCRIPTS = List.of(
            "numbers.js", "marks.js", "frame.js", "chart.js", "heat-map.js", "map-canvas.js", "grid-map.js", "page.js");

    private final String title;
    private final String subtitle;
    private final StringBuilder links = new StringBuilder();
    private final List<String> body = new ArrayList<>();
    private int sections;
    private String edition = "";

    public Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    public Page figures(List<KeyFigure> figures) {
        body.add(figures.stream()
                .map(KeyFigure::html)
                .collect(Collectors.joining("", "<dl class=\"figures\">", "</dl>\n")));
        return this;
    }

    /** Starts a section, which the page's header links to. */
    public Page section(String heading) {
        String id = "section-" + ++sections;
        links.append("<a href=\"#" + id + "\">" + Html.escape(heading) + "</a>");
        body.add("</section>\n<section id=\"" + id + "\">" + Html.element("h2", "", heading));
        return this;
    }

    public Page paragraph(String text) {
        body.add(Html.element("p", "", text));
        return this;
    }

    /** A paragraph that the reader should not miss. */
    public Page warning(String text) {
        body.add(Html.element("p", "warning", text));
        return this;
    }

    /** Several sentences that the reader should not miss, in one box. */
    public Page warnings(List<String> texts) {
        if (!texts.isEmpty()) {
            body.add(texts.stream()
                    .map(text -> Html.element("li", "", text))
                    .collect(Collectors.joining("", "<ul class=\"warning\">", "</ul>\n")));
        }
        return this;
    }

    /** Shades and names these stretches on all the page's charts through time. */
    public Page mark(List<TimeMark> marks) {
        ArrayNode data = Html.object().arrayNode();
        marks.forEach(mark -> data.addArray()
                .add(mark.name())
                .add(mark.fromSecond())
                .add(mark.toSecond())
                .add(mark.isMinor()));
        body.add("<div class=\"time-marks\" hidden>" + Html.json(data) + "</div>\n");
        return this;
    }

    /** The page then follows the server that it came from, and replaces itself with editions of other names. */
    public Page following(String editionName) {
        edition = editionName;
        return this;
    }

    public Page add(PagePart block) {
        body.add(block.html());
        return this;
    }

    public String html() {
        return String.join("", pieces());
    }

    /** As UTF-8. */
    public void writeTo(OutputStream out) throws IOException {
        for (String piece : pieces()) {
            out.write(piece.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** A year's page is written piece by piece: joining them would take several times its size in memory. */
    private List<String> pieces() {
        boolean isLive = !edition.isEmpty();
        List<String> pieces = new ArrayList<>();
        pieces.add(OPENING.formatted(
                Html.escape(title),
                resource(UPLOT + "dist/uPlot.min.css") + resource("report.css"),
                Html.element("p", "", subtitle),
                links,
                isLive ? "; connect-src 'self'" : "",
                isLive ? "<aside class=\"live\" data-edition=\"" + Html.escape(edition) + "\"></aside>" : ""));
        pieces.addAll(body);
        pieces.add(CLOSING.formatted(
                resource(UPLOT + "LICENSE"),
                resource(UPLOT + "dist/uPlot.iife.min.js")
                        + SCRIPTS.stream().map(Page::resource).collect(Collectors.joining())
                        + (isLive ? resource("live.js") : "")));
        return pieces;
    }

    /** Replaces the file in one step, so that a failure leaves the old page whole. */
    public void write(Path file) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        try {
            try (OutputStream out = Files.newOutputStream(draft)) {
                writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException(
                    "Cannot write " + file + " (" + FailureText.fileReason(e)
                            + "). Check its disk's space and its permissions.",
                    e);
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

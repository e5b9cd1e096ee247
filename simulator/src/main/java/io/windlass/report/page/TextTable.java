package io.windlass.report.page;

import io.windlass.output.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of text under a header, for a page or a terminal. Columns that hold only numbers are set to the right. */
public final class TextTable implements PagePart {
    private static final Pattern NUMBER = Pattern.compile("|–|[-+±]?[0-9][-+0-9.,eE%]*( to [-+0-9.,%]+)?");

    private static final int LONGEST_UNBROKEN = 32;

    private record Place(int row, int column) {}

    private final String title;
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();
    private final Map<Place, String> links = new HashMap<>();
    private final Map<Place, Double> bars = new HashMap<>();
    private final Map<Place, Long> moments = new HashMap<>();
    private final Map<Integer, Tint> swatches = new HashMap<>();
    private String note = "";
    private boolean half;
    private boolean flows;

    public TextTable(String title, String... header) {
        this(title, List.of(header));
    }

    public TextTable(String title, List<String> header) {
        this.title = title;
        this.header = List.copyOf(header);
    }

    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    public TextTable row(List<String> cells) {
        if (cells.size() != header.size()) {
            throw new IllegalArgumentException("Table '" + title + "' has " + header.size() + " columns: " + cells);
        }
        rows.add(List.copyOf(cells));
        return this;
    }

    /** Makes a cell of the last row a link, to a path relative to the page. */
    public TextTable link(int column, String path) {
        links.put(new Place(rows.size() - 1, column), path);
        return this;
    }

    /** Makes a cell of the last row a button that shows this time, in seconds since 1970, on the page's map. */
    public TextTable moment(int column, long second) {
        moments.put(new Place(rows.size() - 1, column), second);
        return this;
    }

    /** Starts the last row with the colour that it has in the charts. */
    public TextTable swatch(Tint colour) {
        swatches.put(rows.size() - 1, colour);
        return this;
    }

    /** Draws a bar under a cell of the last row, as long as this share of a full one. */
    public TextTable bar(int column, double share) {
        if (share > 0) {
            bars.put(new Place(rows.size() - 1, column), Math.min(1, share));
        }
        return this;
    }

    /** A sentence under the table. */
    public TextTable note(String text) {
        note = text;
        return this;
    }

    /** Shares its row with a neighbour on a wide screen. */
    public TextTable half() {
        half = true;
        return this;
    }

    public String title() {
        return title;
    }

    /** On a narrow screen a row becomes a list of labelled cells, for a table whose last columns matter most. */
    public TextTable flowing() {
        flows = true;
        return this;
    }

    public int size() {
        return rows.size();
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    @Override
    public String html() {
        List<Boolean> numeric = numericColumns();
        StringBuilder html = new StringBuilder("<div class=\"card" + (half ? " half" : "") + "\">");
        html.append(Html.element("h3", "", title)).append("<div class=\"scroll\" tabindex=\"0\"><table><thead>");
        appendRow(html, -1, numeric);
        html.append("</thead><tbody>\n");
        IntStream.range(0, rows.size()).forEach(row -> appendRow(html, row, numeric));
        return html + "</tbody></table></div>" + Html.element("p", "note", note) + "</div>\n";
    }

    /** The header and rows in aligned columns. */
    public List<String> lines() {
        List<List<String>> all = new ArrayList<>(rows);
        all.add(0, header);
        List<Boolean> numeric = numericColumns();
        int[] widths = new int[header.size()];
        all.forEach(row -> IntStream.range(0, widths.length)
                .forEach(c -> widths[c] = Math.max(widths[c], row.get(c).length())));
        return all.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(c -> pad(row.get(c).replace('–', '-'), widths[c], numeric.get(c)))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    private static String pad(String cell, int width, boolean toTheRight) {
        String padding = " ".repeat(width - cell.length());
        return toTheRight ? padding + cell : cell + padding;
    }

    private List<Boolean> numericColumns() {
        return IntStream.range(0, header.size())
                .mapToObj(c ->
                        rows.stream().allMatch(row -> NUMBER.matcher(row.get(c)).matches()))
                .toList();
    }

    /** Row -1 is the header. */
    private void appendRow(StringBuilder html, int row, List<Boolean> numeric) {
        String tag = row < 0 ? "th" : "td";
        List<String> cells = row < 0 ? header : rows.get(row);
        html.append("<tr>");
        for (int c = 0; c < cells.size(); c++) {
            String cell = cells.get(c);
            String style = numeric.get(c) ? " class=\"n\"" : cell.length() > LONGEST_UNBROKEN ? " class=\"long\"" : "";
            // A dotted key would otherwise make its column far wider than its values.
            String text = tag.equals("th") ? Html.escape(cell).replace(".", ".<wbr>") : Html.escape(cell);
            String path = links.get(new Place(row, c));
            if (path != null) {
                text = "<a href=\"./" + Html.escape(path) + "\">" + text + "</a>";
            }
            Long second = moments.get(new Place(row, c));
            if (second != null) {
                text = "<button data-second=\"" + second + "\" title=\"Show on the map\">" + text + "</button>";
            }
            Tint colour = c == 0 ? swatches.get(row) : null;
            if (colour != null) {
                text = "<span class=\"swatch\" style=\"color:" + colour.css() + "\"></span>" + text;
            }
            Double share = bars.get(new Place(row, c));
            if (share != null) {
                style += " style=\"--bar:" + Numbers.plain(share, 3) + "\"";
            }
            if (flows && row >= 0) {
                style += " data-label=\"" + Html.escape(header.get(c)) + "\"";
            }
            html.append("<" + tag + style + ">" + text + "</" + tag + ">");
        }
        html.append("</tr>\n");
    }
}

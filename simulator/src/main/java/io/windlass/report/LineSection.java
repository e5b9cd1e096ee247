package io.windlass.report;

import static io.windlass.output.Numbers.amount;
import static io.windlass.output.Numbers.percent;

import io.windlass.event.RunDescription;
import io.windlass.event.RunDescription.Branch;
import io.windlass.output.Colour;
import io.windlass.output.Numbers;
import io.windlass.report.page.Axis;
import io.windlass.report.page.Chart;
import io.windlass.report.page.CoincidingLines;
import io.windlass.report.page.Page;
import io.windlass.report.page.TextTable;
import io.windlass.report.results.ElementIndex;
import io.windlass.report.results.RunFiles;
import io.windlass.report.results.RunNames;
import io.windlass.settlement.ledger.SystemFigures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The most loaded lines. It reads their file twice, to rank them and to draw the first few, and never holds it. */
final class LineSection {
    private static final int CHARTED = 4;
    private static final int LEAST_LISTED = 10;
    private static final int MOST_LISTED = 200;

    private static final class Use {
        final Branch line;
        final double ratingMw;
        final DoubleSummaryStatistics flowMw = new DoubleSummaryStatistics();
        int congestedIntervals;
        /** In which it would have been at its emergency rating, had another line been lost. */
        final BitSet securedIntervals = new BitSet();

        Use(Branch line) {
            this.line = line;
            ratingMw = line.ratingMw() == null ? Double.NaN : line.ratingMw();
        }

        int limitedIntervals() {
            return congestedIntervals + securedIntervals.cardinality();
        }

        boolean isRated() {
            return !Double.isNaN(ratingMw);
        }
    }

    private final RunFiles files;
    private final List<Use> uses;
    private final ElementIndex index;
    private final RunNames names;

    LineSection(RunFiles files) {
        this.files = files;
        uses = files.run().lines().stream().map(Use::new).toList();
        index = ElementIndex.ofLines(files.run());
        names = new RunNames(files.run());
    }

    void addTo(Page page) throws IOException {
        if (uses.isEmpty() && files.run().links().isEmpty()) {
            return;
        }
        page.section("Lines");
        if (!uses.isEmpty()) {
            addLines(page);
        }
        if (!files.run().links().isEmpty()) {
            page.add(linkChart());
        }
    }

    private void addLines(Page page) throws IOException {
        files.forEachRow("lines.csv", (row, interval) -> {
            Use use = uses.get(index.indexOf(row));
            double mw = Math.abs(row.number("flow_mw"));
            use.flowMw.accept(mw);
            use.congestedIntervals += mw >= SystemFigures.CONGESTED_LOADING * use.ratingMw ? 1 : 0;
        });
        if (files.has("outages.csv")) {
            files.forEachRow("outages.csv", (row, interval) -> {
                if (row.text("status").equals("binding")) {
                    uses.get(index.indexOf(row)).securedIntervals.set(interval);
                }
            });
        }
        boolean rated = uses.stream().anyMatch(Use::isRated);
        List<Use> ranked = new ArrayList<>(uses);
        ranked.removeIf(use -> use.isRated() != rated);
        ranked.sort(Comparator.comparingInt(Use::limitedIntervals)
                .thenComparingDouble(use -> use.flowMw.getMax() / (rated ? use.ratingMw : 1))
                .reversed());
        addCharts(page, ranked.stream().limit(CHARTED).toList(), rated);
        long limiting =
                ranked.stream().filter(use -> use.limitedIntervals() > 0).count();
        page.add(table(ranked.stream()
                .limit(Math.min(MOST_LISTED, Math.max(LEAST_LISTED, limiting)))
                .toList()));
    }

    private void addCharts(Page page, List<Use> top, boolean rated) throws IOException {
        double[][] values = new double[top.size()][];
        Arrays.setAll(values, rank -> files.gaps());
        files.forEachRow("lines.csv", (row, interval) -> {
            int rank = top.indexOf(uses.get(index.indexOf(row)));
            if (rank >= 0) {
                values[rank][interval] = Math.abs(row.number("flow_mw")) * (rated ? 100 / top.get(rank).ratingMw : 1);
            }
        });
        Axis axis = rated ? Axis.of("Loading", "% of rating").fromZero() : PowerSections.POWER;
        Chart chart = files.chart("The most loaded lines", axis)
                .note(rated ? "" : "No line has a rating.")
                .half();
        DurationCurves curves = new DurationCurves(
                "Duration of their loading", axis, files.summary().intervals());
        // Lines that stay at their ratings would hide each other. Halved, since these lines are far busier than a
        // sweep's.
        double[] widenings = Arrays.stream(CoincidingLines.widenings(List.of(values)))
                .map(pixels -> pixels / 2)
                .toArray();
        for (int rank = 0; rank < top.size(); rank++) {
            String name = name(top.get(rank)) + ": "
                    + ends(top.get(rank).line.fromBus(), top.get(rank).line.toBus());
            chart.line(name, Colour.values()[rank], values[rank]).widened(widenings[rank]);
            curves.add(name, Colour.values()[rank], values[rank]).widen(widenings[rank]);
        }
        page.add(chart).add(curves.chart());
    }

    /** Those that carried most. */
    private Chart linkChart() throws IOException {
        List<RunDescription.Link> links = files.run().links();
        ElementIndex linkIndex = ElementIndex.ofLinks(files.run());
        double[] carriedMw = new double[links.size()];
        files.forEachRow(
                "links.csv",
                (row, interval) ->
                        carriedMw[linkIndex.indexOf(row)] += row.number("forward_mw") + row.number("backward_mw"));
        List<Integer> top = IntStream.range(0, links.size())
                .boxed()
                .sorted(Comparator.comparingDouble(link -> -carriedMw[link]))
                .limit(CHARTED)
                .toList();
        double[][] flowMw = new double[top.size()][files.summary().intervals()];
        files.forEachRow("links.csv", (row, interval) -> {
            int rank = top.indexOf(linkIndex.indexOf(row));
            if (rank >= 0) {
                flowMw[rank][interval] = row.number("forward_mw") - row.number("backward_mw");
            }
        });
        Chart chart = files.chart("Flows on links", PowerSections.POWER)
                .note("Positive from the first bus to the second, before the loss."
                        + (links.size() > CHARTED
                                ? " These " + CHARTED + " of " + links.size() + " carried most."
                                : ""));
        for (int rank = 0; rank < top.size(); rank++) {
            RunDescription.Link link = links.get(top.get(rank));
            chart.line(link.name() + ": " + ends(link.fromBus(), link.toBus()), flowMw[rank]);
        }
        return chart;
    }

    private String name(Use use) {
        return RunNames.capitalised(names.line(use.line.line()));
    }

    private String ends(int fromBus, int toBus) {
        return names.shortBus(fromBus) + " – " + names.shortBus(toBus);
    }

    private TextTable table(List<Use> top) {
        List<String> header = List.of(
                "Line",
                "Buses",
                "Rating (MW)",
                "Peak (MW)",
                "Peak loading",
                "Mean loading",
                "Hours at rating",
                "Hours at security limit");
        int columns = header.size() - (files.has("outages.csv") ? 0 : 1);
        TextTable table = new TextTable("By line", header.subList(0, columns));
        top.forEach(use -> table.row(List.of(
                        name(use),
                        ends(use.line.fromBus(), use.line.toBus()),
                        amount(use.ratingMw),
                        amount(use.flowMw.getMax()),
                        percent(use.flowMw.getMax() / use.ratingMw),
                        percent(use.flowMw.getAverage() / use.ratingMw),
                        Numbers.hours(use.congestedIntervals * files.run().hours()),
                        Numbers.hours(
                                use.securedIntervals.cardinality() * files.run().hours()))
                .subList(0, columns)));
        return table.note(
                top.size() < uses.size()
                        ? "The " + top.size() + " most loaded of " + Numbers.grouped(uses.size(), 0) + "."
                        : "");
    }
}

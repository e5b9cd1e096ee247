package io.windlass.feed.source;

import io.windlass.feed.generate.PointForecasts;
import io.windlass.feed.generate.WindHistory;
import io.windlass.feed.source.IssueStore.IssuedRow;
import io.windlass.input.Table;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.TimeReader;
import io.windlass.input.series.TimedTable;
import io.windlass.study.Series;
import io.windlass.study.Study;
import io.windlass.study.WindInputs;
import io.windlass.study.series.SeriesColumn;
import io.windlass.study.series.SeriesFile;
import io.windlass.study.series.SeriesReader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Reads {@code wind.forecasts}: a series, or an archive with a time of issue in each row. */
public record PointForecastFile(PointForecasts forecastsMw, List<String> warnings) {
    /** The generator looks a few hours past the horizon. */
    private static final int SPARE_HOURS = 12;

    /** Broken cells and rows are skipped and counted. */
    public static PointForecastFile read(Study study) {
        int firstTarget = -2 * WindHistory.windowOf(study.timeline());
        SeriesLayout layout = SeriesLayout.of(Objects.requireNonNull(study.wind().stream()));
        if (layout.issuedColumn().isEmpty()) {
            return readSeries(layout, study, firstTarget);
        }
        try (TimedTable rows = layout.open()) {
            return readArchive(rows, layout.instantsIn(layout.issuedColumn().getAsInt()), study, firstTarget);
        }
    }

    /** The file's values as a series, before {@code wind.scale}. */
    public static SeriesFile asSeries(SeriesLayout layout, Study study) {
        double scale = study.wind().scale();
        List<SeriesColumn> columns = study.wind().farms().stream()
                .map(farm -> new SeriesColumn(
                        farm.name(), FarmColumns.plausible(farm, scale), FarmColumns.capacityMw(farm, scale)))
                .toList();
        return SeriesReader.read(layout, columns, Quantity.POWER, study.timeline(), null);
    }

    private static PointForecastFile readSeries(SeriesLayout layout, Study study, int firstTarget) {
        WindInputs wind = study.wind();
        SeriesFile read = asSeries(layout, study);
        WindFileProblems findings = new WindFileProblems(read.path());
        findings.warn(read.warnings());
        Series series = read.series();
        double[][] scaledMw = new double[wind.farms().size()][];
        for (int farm = 0; farm < scaledMw.length; farm++) {
            scaledMw[farm] = Arrays.stream(series.values()[farm])
                    .map(written -> wind.scale() * Math.max(0, written))
                    .toArray();
            double highest = Arrays.stream(series.values()[farm])
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            FarmColumns.warnOfUnits(layout.source(), "wind", wind.farms().get(farm), wind.scale(), highest, findings);
        }
        PointForecasts forecastsMw =
                PointForecasts.of(new Series(series.columns(), series.firstInterval(), scaledMw), firstTarget);
        if (forecastsMw.endTarget() <= 0) {
            // Nothing from the start on can be used, as in a file in kW. The first gap says why.
            read.gapsBefore(1).forEach(findings::problem);
            findings.throwIfAny();
        }
        return new PointForecastFile(forecastsMw, findings.warnings());
    }

    private static PointForecastFile readArchive(TimedTable rows, TimeReader issues, Study study, int firstTarget) {
        Table table = rows.table();
        WindFileProblems findings = new WindFileProblems(rows.layout().source().file());
        FarmColumns farms =
                new FarmColumns(rows, "wind", study.wind().farms(), study.wind().scale(), findings);
        if (table.findColumn("scenario").isPresent()) {
            findings.problem(
                    0,
                    "wind.forecasts takes point forecasts, and this file has scenarios.",
                    "Name it in wind.scenarios.");
        }
        findings.throwIfAny();

        try (IssueStore store = new IssueStore(study.wind().farms().size())) {
            while (rows.next()) {
                List<Instant> issued = issues.read(table).readings();
                List<Instant> time = rows.starts();
                if (issued.isEmpty() || time.size() != 1) {
                    String cause = (issued.isEmpty() ? issues.problem(table) : rows.timeProblem()).cause();
                    findings.count("skipped row", table.line(), cause);
                    continue;
                }
                // Of the two readings of a repeated hour, the later one cannot leak the future.
                store.add(
                        issued.get(issued.size() - 1).getEpochSecond(),
                        new IssuedRow(
                                time.get(0).getEpochSecond(),
                                0,
                                table.line(),
                                1,
                                countedWindMw(table, farms, findings)));
            }
            farms.warnOfUnits();
            findings.warn(rows.warnings());
            PointForecasts forecastsMw = versions(store, study, firstTarget, findings);
            return new PointForecastFile(forecastsMw, findings.warnings());
        }
    }

    private static double[] countedWindMw(Table table, FarmColumns farms, WindFileProblems findings) {
        double[] windMw = farms.windMw();
        for (int farm = 0; farm < windMw.length; farm++) {
            if (Double.isNaN(windMw[farm])) {
                findings.count("skipped cell", table.line(), farms.fault(farm));
            }
        }
        return windMw;
    }

    private static PointForecasts versions(IssueStore store, Study study, int firstTarget, WindFileProblems findings) {
        TimeGrid grid = new TimeGrid(study.timeline());
        int reach = study.lookahead()
                + (int) Math.ceil(SPARE_HOURS / study.timeline().hours());
        long endTarget = (long) study.timeline().intervals() + reach;
        long finestSeconds = Long.MAX_VALUE;
        PointForecasts forecastsMw = new PointForecasts(firstTarget, reach);
        for (long issued : store.issues()) {
            List<IssuedRow> rows = withoutRepeats(byTime(store.rowsOf(issued)), findings);
            // An issue with holes does not show the archive's step, so the earlier ones have a say too.
            finestSeconds = Math.min(finestSeconds, TimeGrid.stepSeconds(rows, Long.MAX_VALUE));
            long stepSeconds = finestSeconds == Long.MAX_VALUE ? grid.intervalSeconds() : finestSeconds;
            int first = Math.max(firstTarget, grid.intervalAt(rows.get(0).time()));
            int end = (int) Math.min(
                    Math.min(endTarget, (long) first + WindHistory.windowOf(study.timeline())),
                    grid.intervalFrom(rows.get(rows.size() - 1).time() + stepSeconds));
            if (first < end) {
                double[][] pathMw = grid.resample(rows, stepSeconds, first, end);
                for (int target = first; target < end; target++) {
                    forecastsMw.add(grid.intervalFrom(issued), target, pathMw[target - first]);
                }
            }
        }
        return forecastsMw;
    }

    private static List<IssuedRow> byTime(List<IssuedRow> rows) {
        rows.sort(Comparator.comparingLong(IssuedRow::time));
        return rows;
    }

    /** Rows that disagree about one time cancel out, farm by farm, since nothing says which is right. */
    private static List<IssuedRow> withoutRepeats(List<IssuedRow> rows, WindFileProblems findings) {
        List<IssuedRow> kept = new ArrayList<>();
        for (IssuedRow row : rows) {
            IssuedRow last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || last.time() != row.time()) {
                kept.add(row);
                continue;
            }
            findings.count("skipped repeat", row.line(), "The row has the issue and time of line " + last.line() + ".");
            for (int farm = 0; farm < row.windMw().length; farm++) {
                last.windMw()[farm] = last.windMw()[farm] == row.windMw()[farm] ? row.windMw()[farm] : Double.NaN;
            }
        }
        return kept;
    }
}

package io.windlass.feed.source;

import io.windlass.input.Table;
import io.windlass.input.Words;
import io.windlass.input.series.TimedTable;
import io.windlass.study.Farm;
import io.windlass.study.SolarAndLoad;
import io.windlass.study.SolarAndLoad.Kind;
import io.windlass.study.SolarAndLoad.Uncertain;
import io.windlass.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Reads the values of a scenarios file's rows. Solar or load that it has no column for at all is read as NaN. */
final class ScenarioColumns {
    private final TimedTable rows;
    private final Table table;
    private final WindFileProblems findings;
    private final List<Supplier<double[]>> parts = new ArrayList<>();
    private final List<FarmColumns> farms = new ArrayList<>();

    ScenarioColumns(TimedTable rows, Study study, WindFileProblems findings) {
        this.rows = rows;
        this.table = rows.table();
        this.findings = findings;
        SolarAndLoad others = study.solarAndLoad();
        addFarms("wind", study.wind().farms(), study.wind().scale());
        IncludedEffects.warnOfBias(table, study, findings);
        for (Kind kind : Kind.values()) {
            List<Uncertain> wanted = others.of(kind);
            if (wanted.stream().noneMatch(one -> has(one.heading()))) {
                leaveOut(kind, wanted);
            } else if (kind == Kind.SOLAR) {
                addFarms(kind.key(), others.solarFarms(), wanted.get(0).source().scale());
            } else {
                addLoads(wanted, others.mostLoad());
            }
        }
        warnOfUnused(others);
    }

    /** Of the current row, laid out like a scenario. */
    double[] values() {
        return parts.size() == 1
                ? parts.get(0).get()
                : parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.get()))
                        .toArray();
    }

    /** Call after the last row. */
    void warnOfUnits() {
        farms.forEach(FarmColumns::warnOfUnits);
    }

    private boolean has(String heading) {
        return rows.layout().findOwn(heading).isPresent();
    }

    private void addFarms(String section, List<Farm> list, double scale) {
        FarmColumns columns = new FarmColumns(rows, section, list, scale, findings);
        IncludedEffects included = new IncludedEffects(table, section, scale, findings);
        farms.add(columns);
        parts.add(() -> columns.checkedMw(included.scale()));
    }

    private void addLoads(List<Uncertain> loads, double most) {
        int[] columns = loads.stream()
                .mapToInt(one -> FarmColumns.column(rows.layout(), one.heading(), findings))
                .toArray();
        parts.add(() ->
                Arrays.stream(columns).mapToDouble(column -> load(column, most)).toArray());
    }

    private double load(int column, double most) {
        double value = table.number(column);
        if (!(Math.abs(value) <= most)) {
            String text = table.text(column);
            findings.problem(
                    table.line(),
                    "Column " + Words.quote(table.header().get(column))
                            + (text.isEmpty() ? " is empty." : " holds " + Words.quote(text) + "."),
                    "Give a number in the unit of load.profile.");
        }
        return value;
    }

    private void leaveOut(Kind kind, List<Uncertain> wanted) {
        if (!wanted.isEmpty()) {
            findings.warn("It has no column "
                    + Words.list(wanted.stream()
                            .map(one -> Words.quote(one.heading()))
                            .toList()) + ", so " + kind.key() + ".profile stands in for every scenario.");
            double[] none = new double[wanted.size()];
            Arrays.fill(none, Double.NaN);
            parts.add(() -> none);
        }
    }

    private void warnOfUnused(SolarAndLoad others) {
        if (others.of(Kind.SOLAR).isEmpty() && others.solarFarms().stream().anyMatch(farm -> has(farm.name()))) {
            findings.warn("Its solar columns are not used: without solar.actuals, solar is known in advance.");
        }
        if (others.of(Kind.LOAD).isEmpty()
                && table.header().stream().anyMatch(name -> name.startsWith(Uncertain.LOAD_PREFIX))) {
            findings.warn("Its load columns are not used: without load.actuals, load is known in advance.");
        }
    }
}

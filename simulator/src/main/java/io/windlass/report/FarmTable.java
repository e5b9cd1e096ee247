package io.windlass.report;

import static io.windlass.output.Numbers.amount;
import static io.windlass.output.Numbers.percent;

import io.windlass.report.page.TextTable;
import io.windlass.report.results.ElementIndex;
import io.windlass.report.results.RunFiles;
import io.windlass.report.results.RunNames;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What each wind or solar farm could give, and what it spilled. Those that spilled most come first. */
final class FarmTable {
    record Row(String name, int bus, double capacityMw) {}

    private FarmTable() {}

    static TextTable of(RunFiles files, String file, List<Row> farms) throws IOException {
        ElementIndex names =
                new ElementIndex("farm", farms.stream().map(Row::name).toList());
        double[] availableMwh = new double[farms.size()];
        double[] usedMwh = new double[farms.size()];
        files.forEachRow(file, (row, interval) -> {
            availableMwh[names.indexOf(row)] +=
                    row.number("available_mw") * files.run().hours();
            usedMwh[names.indexOf(row)] += row.number("used_mw") * files.run().hours();
        });
        RunNames buses = new RunNames(files.run());
        TextTable table = new TextTable(
                "Farms", "Farm", "Available (MWh)", "Spilled (MWh)", "Capacity (MW)", "Capacity factor", "At");
        List<Integer> ranked = IntStream.range(0, farms.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(i -> Math.round(usedMwh[i] - availableMwh[i]))
                        .thenComparingDouble(i -> -availableMwh[i]))
                .toList();
        for (int i : ranked) {
            Row farm = farms.get(i);
            table.row(
                    farm.name(),
                    amount(availableMwh[i]),
                    amount(availableMwh[i] - usedMwh[i]),
                    amount(farm.capacityMw()),
                    percent(availableMwh[i]
                            / (farm.capacityMw() * files.summary().hours())),
                    buses.bus(farm.bus()));
        }
        return table;
    }
}

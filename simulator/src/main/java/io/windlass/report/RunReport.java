package io.windlass.report;

import static io.windlass.output.Numbers.amount;
import static io.windlass.output.Numbers.grouped;
import static io.windlass.output.Numbers.percent;

import io.windlass.event.RunDescription;
import io.windlass.input.Words;
import io.windlass.output.Numbers;
import io.windlass.report.map.MapSection;
import io.windlass.report.page.KeyFigure;
import io.windlass.report.page.Page;
import io.windlass.report.page.TextTable;
import io.windlass.report.results.DisturbanceWords;
import io.windlass.report.results.RunFiles;
import io.windlass.report.units.UnitSection;
import io.windlass.settlement.Energy;
import io.windlass.settlement.ResultJson;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.ledger.Leftover;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The report of one run, finished or not. */
public final class RunReport implements ReportKind {
    private static final int MOST_DISTURBANCES = 200;

    @Override
    public String marker() {
        return ResultJson.RUN;
    }

    @Override
    public Page page(Path folder) throws IOException {
        RunFiles files = RunFiles.open(folder);
        return page(
                files,
                files.summary().finished()
                        ? List.of()
                        : List.of("This run has not finished. The report covers the intervals that are settled."),
                files.summary().notes());
    }

    /** For a reader who knows that the run goes on. The notes wait for its end, since they tell what it leaves behind. */
    public static Page pageSoFar(RunFiles files) throws IOException {
        return page(files, List.of(), List.of());
    }

    private static Page page(RunFiles files, List<String> warnings, List<String> notes) throws IOException {
        RunSummary summary = files.summary();
        Page page = new Page("Run of " + files.run().study(), describe(files)).warnings(warnings);
        if (summary.intervals() > 0) {
            List<KeyFigure> figures = new ArrayList<>(headline(summary));
            figures.removeIf(figure ->
                    (figure.label().startsWith("Wind") && files.run().farms().isEmpty())
                            || (figure.label().equals("Demand shifted")
                                    && files.run().flexibleBuses().isEmpty()));

            files.layout()
                    .headlines(summary)
                    .forEach(
                            line -> figures.add(new KeyFigure(line.label(), line.value(), line.unit(), line.detail())));
            page.figures(figures);
            page.warnings(notes);
            addSections(page, files);
        }
        addInputs(page, files.run(), List.of());
        return page;
    }

    private static void addSections(Page page, RunFiles files) throws IOException {
        page.mark(files.timeMarks());
        UnitSection units = new UnitSection(files);
        PowerSections power = new PowerSections(files, units);
        power.addDispatch(page);
        new ShortfallTable(files).addTo(page, MapSection.hasMap(files.run()));
        addDisturbances(page, files);
        MapSection.addTo(page, files, power.system());
        units.addTo(page);
        new WindSection(files).addTo(page, power.system());
        new SolarSection(files).addTo(page);
        new StorageSection(files).addTo(page, power);
        new ReserveSection(files).addTo(page, units);
        power.addBalancing(page);
        new PriceSection(files, power.system()).addTo(page);
        new LineSection(files).addTo(page);
        MoneySection.addTo(page, files);
        new SolverSection(files).addTo(page);
    }

    private static void addDisturbances(Page page, RunFiles files) {
        List<DisturbanceWords> all = files.disturbances();
        TextTable table = new TextTable("Disturbances", "What", "When", "From", "Until", "Known");
        for (DisturbanceWords words : all.stream()
                .sorted(Comparator.comparing(DisturbanceWords::isDrawn))
                .limit(MOST_DISTURBANCES)
                .toList()) {
            RunDescription.Disturbed one = words.disturbance();
            table.row(
                    words.what(),
                    words.when(),
                    files.timeText(one.first()),
                    files.timeText(one.last() + 1),
                    one.announced()
                            ? "beforehand"
                            : words.isDrawn() ? "when it came, drawn at random" : "when it came");
            if (MapSection.hasMap(files.run())) {
                table.moment(2, files.timeOf(one.first()).getEpochSecond());
            }
        }
        if (!table.isEmpty()) {
            page.add(table.flowing()
                    .note(all.size() > table.size() ? "run.json has all " + grouped(all.size(), 0) + "." : ""));
        }
    }

    /** The span and the size of a run, in a line. */
    public static String describe(RunFiles files) {
        RunDescription run = files.run();
        return "%s to %s · %s of %s min · %s, %s, %s"
                .formatted(
                        files.timeText(0),
                        files.timeText(files.summary().intervals()),
                        Words.count(files.summary().intervals(), "interval"),
                        Numbers.significant(run.hours() * 60, 6),
                        Words.count(run.buses().size(), "bus"),
                        Words.count(run.generators().size(), "unit"),
                        Words.count(run.farms().size(), "wind farm")
                                + (run.solarFarms().isEmpty()
                                        ? ""
                                        : ", " + Words.count(run.solarFarms().size(), "solar farm")));
    }

    /** The section that says what made a report. */
    public static void addInputs(Page page, RunDescription run, List<String> unlistedKeys) {
        page.section("Inputs").paragraph("Run by Windlass " + run.windlassVersion() + " from " + run.study() + ".");
        page.warnings(run.warnings());
        TextTable settings =
                new TextTable("Settings", "Key", "Value").note("Keys that are not listed have their defaults.");
        run.settings().entrySet().stream()
                .filter(setting -> !unlistedKeys.contains(setting.getKey()))
                .forEach(setting -> settings.row(setting.getKey(), setting.getValue()));
        TextTable inputs = new TextTable("Files", "Key", "File", "SHA-256");
        run.inputs().forEach(file -> inputs.row(file.key(), file.name(), file.sha256()));
        page.add(settings.half()).add(inputs.half());
    }

    private static List<KeyFigure> headline(RunSummary summary) {
        Energy energy = summary.energy();
        RunSummary.Prices prices = summary.prices();
        String planned = summary.plannedPrices() == null
                ? ""
                : "; planned mean " + grouped(summary.plannedPrices().mean(), 2);
        String debt =
                Leftover.matters(energy.openDebtMwh()) ? "; open debt " + amount(energy.openDebtMwh()) + " MWh" : "";
        return List.of(
                new KeyFigure(
                        "Total cost",
                        grouped(summary.totalCost(), 0),
                        "",
                        grouped(summary.totalCost() / energy.demandMwh(), 2) + " per MWh of demand"),
                new KeyFigure(
                        "Wind penetration",
                        percent(summary.penetration()),
                        "",
                        amount(energy.windAvailableMwh()) + " MWh available"),
                new KeyFigure(
                        "Wind spilled",
                        amount(energy.spilledMwh()),
                        "MWh",
                        percent(energy.spilledMwh() / energy.windAvailableMwh()) + " of the available wind"),
                new KeyFigure(
                        "Load shed",
                        amount(energy.shedMwh()),
                        "MWh",
                        "and " + amount(energy.surplusMwh()) + " MWh of surplus"),
                new KeyFigure(
                        "Regulation",
                        amount(energy.regulationUpMwh() + energy.regulationDownMwh()),
                        "MWh",
                        amount(energy.regulationUpMwh()) + " up, " + amount(energy.regulationDownMwh()) + " down"),
                new KeyFigure(
                        "Demand shifted",
                        amount(energy.demandLoweredMwh()),
                        "MWh",
                        percent(energy.demandLoweredMwh() / energy.demandMwh()) + " of demand" + debt),
                new KeyFigure(
                        "Mean real-time price",
                        grouped(prices.mean(), 2),
                        "per MWh",
                        "from " + grouped(prices.min(), 2) + " to " + grouped(prices.max(), 2) + planned),
                new KeyFigure(
                        "Congestion",
                        Numbers.hours(summary.congestionHours()),
                        "hours",
                        percent(summary.congestionHours() / summary.hours()) + " of the time"));
    }
}

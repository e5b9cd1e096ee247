package io.windlass.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlass.report.Browser;
import io.windlass.report.results.ResultCursor;
import io.windlass.report.results.ResultRow;
import io.windlass.run.Command;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * 100 MW of load for four days, and a unit at 20 per MWh that regulates up at a premium of 10 and down at 1. The wind
 * is forecast as 20 or 60 MW, and is 20, 20, 60 and 20. So `stochastic` schedules 80 MW, and `deterministic` 60.
 */
class CompareTest {
    @TempDir
    private Path folder;

    private Command compare(String... options) {
        StringBuilder scenarios = new StringBuilder("issued,time,scenario,coast\n");
        for (int day = 0; day < 4; day++) {
            Instant time = StudyFolder.START.plus(Duration.ofDays(day));
            scenarios.append(time + "," + time + ",1,20\n" + time + "," + time + ",2,60\n");
        }
        Path study = new StudyFolder(folder, CaseText.oneBus(100))
                .series("wind.csv", Duration.ofDays(1), "coast", 20, 20, 60, 20)
                .file("scenarios.csv", scenarios.toString())
                .write("""
                        interval: 24h
                        intervals: 4
                        horizon: 1
                        generators: {regulation: 0.5, upPremium: 10, downPremium: 1}
                        wind:
                          farms: [{name: coast, bus: 1, capacity: 60}]
                          actuals: wind.csv
                          scenarios: scenarios.csv
                        """);
        List<String> arguments = new ArrayList<>(List.of("compare", study.toString()));
        arguments.addAll(List.of(options));
        return Command.of(arguments);
    }

    @Test
    void printsWhatEachPolicyCost() {
        Command compare = compare();

        // Fuel is 24 · 20 · 280. On top, stochastic pays 24 · 40 · 1 once, and deterministic 24 · 20 · (3 · 10 + 1).
        assertThat(compare.status()).as(compare.err()).isZero();
        assertThat(compare.out().replaceAll(" +", " "))
                .contains(
                        "stochastic 135,360 960 0 0 0", "deterministic 149,280 1,920 0 0 0", "perfect 134,400 0 0 0 0")
                .contains("Shed (MWh) Surplus (MWh)", "Highest cost: 149,280 (deterministic)")
                .contains("2 blocks of 2 days");
    }

    @Test
    void writesTheDifferencesAndAReport() throws IOException {
        Path out = folder.resolve("out");

        compare("--out=" + out, "--block-days=1");

        // The days differ by -4800, -4800, 480 and -4800: a standard deviation of 2640. t(0.975, 3) is 3.182446.
        ResultRow cost = ResultCursor.readAll(out.resolve("differences.csv")).get(0);
        assertThat(cost.cells()).startsWith("stochastic", "deterministic", "total_cost");
        assertThat(cost.number("difference")).isCloseTo(-13_920, within(0.1));
        assertThat(cost.number("high")).isCloseTo(-13_920 + 3.182446 * 2640 * 2, within(0.1));
        assertThat(Browser.open(out.resolve("report.html")).drawn("Cost so far, less that of perfect", "deterministic"))
                .containsExactly(new double[] {4800, 9600, 10_080, 14_880, 14_880}, within(0.1));
        assertThat(out.resolve("report.html")).content().contains("href=\"./perfect/report.html\"");
        assertThat(out.resolve("perfect/report.html")).exists();
    }

    @Test
    void surplusIsInBothTablesAfterWhatReleaseOneWrote() throws IOException {
        Path out = folder.resolve("out");

        // A unit that must give 10 MW more than the load of 100 leaves 96 hours of 10 MW over.
        compare("--out=" + out, "--vary=generators.minimumMw=0,110");

        ResultRow stiff = ResultCursor.readAll(out.resolve("variants.csv")).get(1);
        assertThat(stiff.header()).endsWith("open_debt_mwh", "surplus_mwh");
        assertThat(stiff.number("surplus_mwh")).isCloseTo(960, within(0.01));
        List<ResultRow> differences = ResultCursor.readAll(out.resolve("differences.csv"));
        ResultRow last = differences.get(differences.size() - 1);
        assertThat(last.text("measure")).isEqualTo("surplus_mwh");
        assertThat(last.number("difference")).isCloseTo(960, within(0.01));
    }

    @Test
    void whatCarriesTheEventsChangesNothing() {
        Command inMemory = compare("--kafka", "none");
        Command withBrokers = compare("--kafka", "embedded");

        assertThat(inMemory.out()).contains("135,360");
        assertThat(withBrokers.out()).as(withBrokers.err()).isEqualTo(inMemory.out());
        assertThat(compare("--kafka", "other").err()).contains("Give embedded, none or a broker's HOST:PORT");
    }

    @Test
    void aComparisonIsReplacedOnlyWhenAsked() {
        String out = "--out=" + folder.resolve("out");
        compare(out);

        assertThat(compare(out).status()).isEqualTo(2);
        assertThat(compare(out, "--resume", "--set=wind.scale=0.5").err()).contains("wind.scale is 0.5 here");
        assertThat(compare(out, "--resume", "--block-days=3").out()).contains("No confidence intervals");
        assertThat(compare(out, "--overwrite", "--set=wind.scale=0").out()).contains("192,000");
        assertThat(Command.of(List.of("report", folder.resolve("out").toString()))
                        .status())
                .isZero();
    }

    @Test
    void variantsGetTheSamePairedIntervalAsPolicies() throws IOException {
        Path out = folder.resolve("out");
        Command compare = compare("--out=" + out, "--block-days=1", "--vary=policy=deterministic,stochastic");

        ResultRow cost = ResultCursor.readAll(out.resolve("differences.csv")).get(0);
        assertThat(cost.cells())
                .as(compare.err())
                .startsWith("policy=stochastic", "policy=deterministic", "total_cost");
        assertThat(cost.number("high")).isCloseTo(-13_920 + 3.182446 * 2640 * 2, within(0.1));
        assertThat(out.resolve("variants.csv")).content().startsWith("variant,total_cost");
        assertThat(compare.out()).contains("stochastic policy against deterministic policy");
        assertThat(compare("--out=" + out, "--resume").err()).contains("of other variants");

        compare("--out=" + out, "--overwrite");
        assertThat(out).isDirectoryNotContaining("glob:**variants.csv");
        assertThat(out.resolve("variant-1/intervals.csv")).doesNotExist();
    }

    @Test
    void aNamedVariantChangesSeveralKeysAndMayHaveShorterIntervals() {
        Command compare = compare(
                "--set=policy=perfect",
                "--variant=base",
                "--variant=fine:interval=12h",
                "--variant=fine:intervals=8",
                "--variant=fine:wind.scale=0.5",
                "--block-days=1");

        // Half the wind leaves 10, 10, 30 and 10 MW more to the unit: 24 · 20 · 60, with a standard deviation of 4800 a
        // day.
        assertThat(compare.out().replaceAll(" +", " "))
                .as(compare.err())
                .contains("base 134,400", "fine 163,200", "fine against base", "Cost 28,800 -1,751 to 59,351 unclear");
    }

    @Test
    void valuesMayBeListsAndKeysCombine() {
        Lineup lineup = Lineup.of(List.of(), List.of("load.flexible.buses=[1, 2],[3]", "horizon=6,24"));

        assertThat(lineup.variants())
                .extracting(Variant::name)
                .containsExactly(
                        "load.flexible.buses=[1, 2], horizon=6",
                        "load.flexible.buses=[1, 2], horizon=24",
                        "load.flexible.buses=[3], horizon=6",
                        "load.flexible.buses=[3], horizon=24");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --vary=horizon=1       | nothing to compare
        --vary=horizon         | not a key with different values
        --vary=horizon=1,1     | not a key with different values
        --vary=horizn=1,2      | horizon
        --vary=intervals=2,4   | do not cover the same hours
        --variant=horizon=2    | neither NAME nor
        """)
    void variantsThatCannotBeComparedAreRefused(String option, String message) {
        Command compare = compare(option);

        assertThat(compare.status()).isEqualTo(2);
        assertThat(compare.err()).contains(message);
    }
}

package io.windlass.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlass.settlement.RunSummary;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies that leave out nearly everything. The one bus has 100 MW of load and a unit at 20 per MWh. */
class SparseStudiesTest {
    private static final String FARM = "farms: [{name: w, bus: 1, capacity: 50}], actuals: w.csv";
    private static final String THREE_HOURS = """
            issued,time,scenario,w
            2020-01-01T00:00Z,2020-01-01T00:00Z,a,25
            2020-01-01T00:00Z,2020-01-01T01:00Z,a,25
            2020-01-01T00:00Z,2020-01-01T02:00Z,a,25
            """;

    @ParameterizedTest
    @Timeout(120)
    @CsvSource(delimiter = '|', textBlock = """
            horizon: 2                                                  | 1 | 2000
            load: {profile: load.csv}                                   | 3 | 5000
            wind: {FARM}, policy: perfect                               | 4 | 6000
            wind: {FARM, scenarios: s.csv}, load: {profile: load.csv}   | 3 | 3500
            """)
    void withoutIntervalsARunEndsWithItsData(String keys, int intervals, double cost, @TempDir Path folder) {
        new StudyFolder(folder, CaseText.oneBus(100))
                .hourly("load.csv", "factor", 0.5, 1, 1)
                .hourly("w.csv", "w", 25, 25, 25, 25)
                .file("s.csv", THREE_HOURS)
                .file("study.yaml", "{network: case.m, " + keys.replace("FARM", FARM) + "}");
        Path out = folder.resolve("out");

        Command run = Command.of(
                List.of("run", folder.resolve("study.yaml").toString(), "--out", out.toString(), "--kafka", "none"));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(RunSummary.read(out).intervals()).isEqualTo(intervals);
        assertThat(RunSummary.read(out).totalCost()).isCloseTo(cost, within(1e-3));
    }
}

package io.windlass.rolling;

import static io.windlass.rolling.Replay.NEAR;
import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shed load, surplus and spill are reported with their bus, their time and the limit that binds. */
class ShortfallsTest {
    private static final String FIRST_HOUR = "2020-01-01T00:00:00Z";
    private static final String SECOND_HOUR = "2020-01-01T01:00:00Z";
    private static final String FARM_AT_BUS_1 = "wind: {farms: [{name: w, bus: 1, capacity: 200}]}";

    @TempDir
    private Path folder;

    @Test
    void loadBehindAFullLineIsShed() {
        Replay run = replay(CaseText.oneBus(0).bus(7, 100).line(1, 7, 0.1, 60), "intervals: 1")
                .feed();

        assertOnly(run, 40, FIRST_HOUR, "shed", "7", "line", "1");
        assertThat(run.summary().notes())
                .containsExactly("40 MWh of load was shed. The most at one bus was 40 MW at bus 7 at " + FIRST_HOUR
                        + ": line 1 (bus 1 to 7) is at its rating of 60 MW.");
        assertThat(run.summary().shortfallHours()).isEqualTo(1);
        assertThat(run.summary().congestionHours()).isEqualTo(1);
    }

    @Test
    void aFullLineThatIsNotInTheWayIsNotBlamed() {
        // Line 1 is full with the cheap unit's export. It is line 2 that keeps the dear unit from the load.
        CaseText grid = CaseText.oneBus(0)
                .bus(2, 0)
                .bus(3, 100)
                .generator(2, 0, 200, 50)
                .line(1, 2, 0.1, 30)
                .line(3, 2, 0.1, 60);

        assertOnly(replay(grid, "intervals: 1").feed(), 40, FIRST_HOUR, "shed", "3", "line", "2");
    }

    @Test
    void minimumOutputAboveTheLoadIsSurplusWithAHint() {
        Replay run = replay(new CaseText().bus(1, 30).generator(1, 50, 200, 20), "intervals: 1")
                .feed();

        assertOnly(run, 20, FIRST_HOUR, "surplus", "1", "minimum_output", "");
        assertThat(run.summary().notes()).singleElement().asString().contains("generators.minimumOutput: zero");
    }

    @Test
    void loadAboveAllCapacityIsShed() {
        assertOnly(replay(CaseText.oneBus(230), "intervals: 1").feed(), 30, FIRST_HOUR, "shed", "1", "capacity", "");
    }

    @Test
    void aSurpriseSurgeRunsOutOfRegulationAndTheNextPlanCoversIt() {
        Replay run = replay(
                        CaseText.oneBus(100),
                        "intervals: 3\ndisturbances: [{kind: loadSurge, factor: 1.5, start: 2, end: 3}]")
                .feed();

        assertOnly(run, 50 - 20, SECOND_HOUR, "shed", "1", "regulation", "");
    }

    @Test
    void anAnnouncedSurgeRunsOutOfRamp() {
        Replay run = replay(CaseText.oneBus(100), """
                        intervals: 2
                        generators: {rampPerHour: 0.05}
                        disturbances: [{kind: loadSurge, factor: 1.5, start: 2, end: 2, announced: true}]""").feed();

        assertOnly(run, 50 - 10 - 20, SECOND_HOUR, "shed", "1", "ramp", "");
    }

    @Test
    void aLostLineLeavesAnIslandWithoutAUnit() {
        Replay run = replay(
                        CaseText.oneBus(50).bus(2, 10).line(1, 2, 0.1, 0),
                        "intervals: 3\ndisturbances: [{kind: lineLoss, lines: [1], start: 2, end: 2}]")
                .feed();

        assertOnly(run, 10, SECOND_HOUR, "shed", "2", "island", "");
        assertThat(run.numbers("lines.csv", "flow_mw")).containsExactly(new double[] {10, 0, 10}, NEAR);
    }

    @Test
    void windBehindAFullLineIsSpilled() {
        CaseText grid =
                new CaseText().bus(1, 0).bus(2, 100).generator(2, 0, 200, 20).line(1, 2, 0.1, 60);
        Replay run =
                replay(grid, "intervals: 1\n" + FARM_AT_BUS_1).forecast(0, 90).observe(0, 90);

        assertOnly(run, 30, FIRST_HOUR, "spill", "1", "line", "1");
        assertThat(run.texts("shortfalls.csv", "farm")).containsExactly("w");
        assertThat(run.summary().shortfallHours()).isZero();
    }

    @Test
    void windIsSpilledWhereRegulatingDownCostsMore() {
        Replay run = replay(CaseText.oneBus(100), "intervals: 1\ngenerators: {downPrice: 3}\n" + FARM_AT_BUS_1)
                .forecast(0, 10)
                .observe(0, 15);

        assertOnly(run, 5, FIRST_HOUR, "spill", "1", "price", "");
    }

    @Test
    void spillBehindAFullLineIsBlamedOnItThoughAUnitBesideTheFarmHasRoom() {
        // Backing down the unit at bus 1 would cost more than spilling, but the one at bus 2 would refund its fuel.
        CaseText grid = new CaseText()
                .bus(1, 0)
                .bus(2, 100)
                .generator(1, 0, 50, 1)
                .generator(2, 0, 200, 20)
                .line(1, 2, 0.1, 60);
        Replay run =
                replay(grid, "intervals: 1\n" + FARM_AT_BUS_1).forecast(0, 40).observe(0, 45);

        assertOnly(run, 5, FIRST_HOUR, "spill", "1", "line", "1");
    }

    @Test
    void anOutageLimitIsNamedWithItsOutage() {
        CaseText grid = CaseText.oneBus(0).bus(2, 100).line(1, 2, 0.1, 60).line(1, 2, 0.1, 90);
        Replay run = replay(grid, "intervals: 1\nsecurity: {outages: all}").feed();

        assertOnly(run, 40, FIRST_HOUR, "shed", "2", "security", "1");
        assertThat(run.summary().notes()).anyMatch(note -> note.contains("after the loss of line 2"));
    }

    @Test
    void aLineWithoutARatingCanBeAtItsAngleLimit() {
        CaseText grid = CaseText.oneBus(0).bus(2, 100).branchRow("1 2 0 0.1 0 0 0 0 0 0 1 -3 3");

        assertOnly(
                replay(grid, "intervals: 1\nangleLimits: case").feed(),
                100 - 1000 * Math.toRadians(3),
                FIRST_HOUR,
                "shed",
                "2",
                "angle",
                "1");
    }

    @Test
    void aFullLinkIsNamed() {
        Replay run = replay(
                        CaseText.oneBus(0).bus(2, 100).generator(2, 0, 10, 50),
                        "intervals: 1\nlinks: [{name: cable, from: 1, to: 2, maxMw: 60}]")
                .feed();

        assertOnly(run, 30, FIRST_HOUR, "shed", "2", "link", "");
        assertThat(run.texts("shortfalls.csv", "detail")).containsExactly("link cable carries all that it can");
    }

    @Test
    void downReserveThatKeepsAUnitUpIsNamed() {
        Replay run = replay(
                        CaseText.oneBus(100),
                        "intervals: 1\nreserves: [{name: footroom, direction: down, requirementMw: 15}]\n"
                                + FARM_AT_BUS_1)
                .forecast(0, 100)
                .observe(0, 100);

        assertOnly(run, 15, FIRST_HOUR, "spill", "1", "reserve", "");
    }

    @Test
    void aStoreIsNamedWhereNoUnitCouldHelp() {
        Replay run = replay(
                        CaseText.oneBus(100),
                        "intervals: 1\nstorage: [{name: battery, bus: 1, energyMwh: 100, powerMw: 10, targetMwh: 100}]\n"
                                + FARM_AT_BUS_1)
                .forecast(0, 150)
                .observe(0, 150);
        assertOnly(run, 40, FIRST_HOUR, "spill", "1", "storage", "");
    }

    @Test
    void mustTakePlantAboveTheLoadIsNamedWithoutAHintThatWouldNotHelp() {
        Replay run = replay(CaseText.oneBus(100), "intervals: 1\ngenerators: {minimumMw: 130, availableMw: 130}")
                .feed();

        assertOnly(run, 30, FIRST_HOUR, "surplus", "1", "must_take", "");
        assertThat(run.summary().notes()).singleElement().asString().doesNotContain("minimumOutput");
    }

    private Replay replay(CaseText grid, String yaml) {
        return new Replay(new StudyFolder(folder, grid).read(yaml, "horizon=1"), folder.resolve("out"));
    }

    private static void assertOnly(Replay run, double mw, String... cells) {
        assertThat(run.numbers("shortfalls.csv", "mw")).containsExactly(new double[] {mw}, NEAR);
        assertThat(List.of("time", "kind", "bus", "limit", "line"))
                .map(column -> run.texts("shortfalls.csv", column).get(0))
                .containsExactly(cells);
    }
}

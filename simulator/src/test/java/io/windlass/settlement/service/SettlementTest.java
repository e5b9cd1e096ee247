package io.windlass.settlement.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlass.event.DispatchCodec;
import io.windlass.event.DispatchEvent;
import io.windlass.event.DispatchEvent.Balanced;
import io.windlass.event.DispatchEvent.Offers;
import io.windlass.event.DispatchEvent.Planned;
import io.windlass.event.DispatchEvent.UnitOffer;
import io.windlass.event.RunDescription;
import io.windlass.grid.CostCurve;
import io.windlass.input.InputException;
import io.windlass.input.series.Quantity;
import io.windlass.output.Colour;
import io.windlass.rolling.Replay;
import io.windlass.service.RejectedEventException;
import io.windlass.service.Transition;
import io.windlass.settlement.ResultJson;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.StoredSummary;
import io.windlass.settlement.element.SettledKinds;
import io.windlass.settlement.ledger.Ledger;
import io.windlass.settlement.ledger.Party;
import io.windlass.settlement.ledger.ResultFile;
import io.windlass.settlement.ledger.RunLayout;
import io.windlass.settlement.ledger.SettledKind;
import io.windlass.settlement.ledger.Totals;
import io.windlass.study.Study;
import io.windlass.testing.CaseText;
import io.windlass.testing.SharedData;
import io.windlass.testing.StudyFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settlement and its folder, given nothing but the events of a two-interval run. */
class SettlementTest {
    private final Settlement settlement = new Settlement();

    @TempDir
    private Path home;

    private Path original;
    private Path rebuilt;
    private List<DispatchEvent> events;

    @BeforeEach
    void recordARun() {
        original = home.resolve("original");
        rebuilt = home.resolve("rebuilt");
        Study study = new StudyFolder(home, CaseText.oneBus(0).bus(2, 100).line(1, 2, 0.1, 60))
                .read("intervals: 2\nwind: {farms: [{name: '=1+1,Ærø', bus: 2, capacity: 50}]}");
        events = new Replay(study, original)
                .forecast(0, 10, 20)
                .observe(0, 12)
                .observe(1, 18)
                .published();
    }

    @Test
    void aRestartAfterAnyEventDropsWhatWasNotCheckpointedAndGivesTheSameBytes() throws IOException {
        for (int stored = 0; stored < events.size(); stored++) {
            SettlementState checkpoint = settle(settlement.initialState(), events.subList(0, stored));
            settle(checkpoint, events.subList(stored, stored + 1));
            for (String file : filesOfTheRun()) {
                Files.writeString(
                        rebuilt.resolve(file),
                        "half a ro".repeat(500),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            }

            settle(checkpoint, events.subList(stored, events.size()));

            for (String file : filesOfTheRun()) {
                assertThat(rebuilt.resolve(file)).hasSameBinaryContentAs(original.resolve(file));
            }
            assertThat(RunSummary.read(rebuilt))
                    .usingRecursiveComparison()
                    .ignoringFields("wallSeconds")
                    .isEqualTo(RunSummary.read(original));
        }
    }

    @Test
    void theSummaryAppearsOnlyAtTheEndAndAddsUpTheTimeOfEveryPart() throws IOException {
        SettlementState halfWay = settle(settlement.initialState(), events.subList(0, 3));
        assertThat(rebuilt.resolve("summary.json")).doesNotExist();
        assertThat(RunSummary.read(rebuilt))
                .extracting(RunSummary::finished, RunSummary::intervals)
                .containsExactly(false, 1);
        edit(rebuilt.resolve("progress.json"), "\"wallSeconds\": [^,]+", "\"wallSeconds\": 5000");

        settle(halfWay, events.subList(3, events.size()));

        assertThat(rebuilt.resolve("progress.json")).doesNotExist();
        assertThat(RunSummary.read(rebuilt).finished()).isTrue();
        assertThat(RunSummary.read(rebuilt).wallSeconds()).isGreaterThanOrEqualTo(5000);
    }

    @Test
    void aFolderThatHasLostRowsIsRefused() throws IOException {
        SettlementState halfWay = settle(settlement.initialState(), events.subList(0, 3));
        Files.writeString(rebuilt.resolve("buses.csv"), "time");

        assertThatThrownBy(() -> ResultFolder.open(rebuilt, halfWay))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("shorter than when the run stopped");
    }

    @Test
    void clearingAFolderLeavesOtherPeoplesFiles() throws IOException {
        Files.writeString(original.resolve("notes.csv"), "mine");
        assertThat(ResultFolder.holdsResults(original)).isTrue();

        ResultFolder.clear(original);

        assertThat(original.toFile().list()).containsExactly("notes.csv");
        assertThat(ResultFolder.holdsResults(original)).isFalse();
    }

    @Test
    void aRepeatedEventIsRejectedAndAMissingOneStopsTheRun() {
        SettlementState state = settlement.initialState();
        for (int i = 0; i < events.size(); i++) {
            SettlementState before = state;
            for (DispatchEvent repeated : events.subList(0, i)) {
                assertThatThrownBy(() -> settlement.step(before, repeated)).isInstanceOf(RejectedEventException.class);
            }
            for (DispatchEvent early : events.subList(i + 1, events.size())) {
                assertThatThrownBy(() -> settlement.step(before, early)).hasMessageContaining("lacks the events of");
            }
            state = settlement.step(state, events.get(i)).state();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | "interval":"PT1H" | "interval":"PT0S"       | between a second
            0 | "toBus":2         | "toBus":9               | at a bus that
            1 | "setpointMw":[    | "setpointMw":[1,        | per generator
            1 | "interval":0      | "interval":1            | not the start of its interval
            1 | "lead":1          | "lead":-1               | outside the horizon
            2 | "flowMw":[        | "flowMw":[1e999],"x":[  | per line
            2 | "spillPrice":[    | "spillPrice":[1,        | one for each farm
            2 | "line":1          | "line":7                | no line with a rating
            2 | "shedPrice":      | "shedPrice":1e999,"x":  | cost is not finite
            """)
    void anEventThatDoesNotFitItsRunIsMalformed(int position, String text, String replacement, String fault) {
        SettlementState state = settle(settlement.initialState(), events.subList(0, position));
        DispatchCodec codec = new DispatchCodec();
        String json = new String(codec.encode(events.get(position)), StandardCharsets.UTF_8);
        DispatchEvent broken = codec.decode(json.replace(text, replacement).getBytes(StandardCharsets.UTF_8));

        assertThatThrownBy(() -> settlement.step(state, broken))
                .isInstanceOf(RejectedEventException.class)
                .hasMessageContaining(fault);
    }

    @Test
    void flowsThatDoNotMatchTheInjectionsStopTheRun() {
        SettlementState planned = settle(settlement.initialState(), events.subList(0, 2));
        DispatchEvent.Balanced outcome = (DispatchEvent.Balanced) events.get(2);
        outcome.flowMw()[0] -= 0.1;

        assertThatThrownBy(() -> settlement.step(planned, outcome))
                .hasMessageContaining("The books of the interval at 2020-01-01T00:00:00Z are out by");
    }

    /** Stands for a new kind: a station that neither gives nor takes power, and is paid for standing by. */
    private static final class Standby extends SettledKind {
        private final Party station = new Party("standby", "quay", 2, Party.Side.SUPPLIER);
        private final ResultFile file = file("standby.csv", "time,ready_mw");
        private final CostKind upkeep = cost("upkeep", "Upkeep", Colour.SKY);
        private final String retainer = sidePayment("retainer");
        private final Quantity ready = quantity("readyMwh", "ready_mw", "ready", "Standing by");
        private final int fewestBuses;

        Standby(int fewestBuses) {
            this.fewestBuses = fewestBuses;
        }

        @Override
        public boolean isIn(RunDescription run) {
            return run.buses().size() >= fewestBuses;
        }

        @Override
        public Stream<Party> parties(RunDescription run) {
            return Stream.of(station);
        }

        @Override
        public void check(RunDescription run, DispatchEvent event) {}

        @Override
        public void settle(Ledger ledger) {
            ledger.incur(station, upkeep, 3);
            ledger.pay(station, retainer, 5);
            ledger.measure(ready, 7);
            ledger.row(file).number(7).endRow();
        }
    }

    @Test
    void aNewKindReachesTheFilesTheBooksAndTheSummaryAcrossRestarts() {
        RunSummary before = RunSummary.read(original);

        RunSummary after = settleWith(new Standby(2));

        assertThat(after.costs().others()).isEqualTo(Map.of("upkeep", 6.0));
        assertThat(after.energy().others()).containsEntry("readyMwh", 14.0);
        assertThat(after.totalCost()).isCloseTo(before.totalCost() + 6, within(1e-6));
        assertThat(after.books().uplift()).isEqualTo(10);
        assertThat(after.books().residual()).isCloseTo(0, within(0.1));
        assertThat(rebuilt.resolve("standby.csv")).content().hasLineCount(3).endsWith("01:00:00Z,7.000000\n");
        assertThat(rebuilt.resolve("intervals.csv")).content().contains("surplus_cost,upkeep_cost,total_cost");
        assertThat(rebuilt.resolve("system.csv")).content().contains("surplus_mw,ready_mw,price_min");
        assertThat(rebuilt.resolve("statement.csv"))
                .content()
                .contains("response_payment,retainer_payment,cost,profit")
                .endsWith("standby,quay,2," + "0.000000,".repeat(8) + "10.000000,6.000000,4.000000\n");
    }

    @Test
    void aKindThatTheRunLacksLeavesNoTrace() {
        assertThat(settleWith(new Standby(3)).costs())
                .isEqualTo(RunSummary.read(original).costs());

        assertThat(rebuilt.resolve("standby.csv")).doesNotExist();
        filesOfTheRun()
                .forEach(file -> assertThat(rebuilt.resolve(file)).hasSameBinaryContentAs(original.resolve(file)));
    }

    /** Every state, and the summary, goes through its stored form. */
    private RunSummary settleWith(SettledKind extra) {
        List<SettledKind> kinds =
                Stream.concat(SettledKinds.ALL.stream(), Stream.of(extra)).toList();
        SettlementState state = settlement.initialState();
        try (ResultFolder folder = ResultFolder.open(rebuilt, state)) {
            for (DispatchEvent event : events) {
                Transition<SettlementState, FileWrite> step = new Settlement(kinds, 0).step(state, event);
                folder.write(step.events());
                StoredSettlementState stored =
                        StoredSettlementState.FORM.store().apply(step.state());
                state = StoredSettlementState.FORM.restore().apply(reread(stored, StoredSettlementState.class));
            }
        }
        RunSummary summary = Summaries.of(new RunLayout(ResultJson.readRun(rebuilt), kinds), state.totals(), true, 0);
        return reread(StoredSummary.of(summary), StoredSummary.class).restore();
    }

    private <T extends Record> T reread(T stored, Class<T> type) {
        try {
            return ResultJson.read(Files.writeString(home.resolve("stored.json"), ResultJson.text(stored)), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The curve is 0.1 p² + 10 p + 7 around a set-point of 50 MW, where it costs 757; the premiums are 3 and 2. */
    @ParameterizedTest
    @CsvSource({"true, 10, 0, 240", "true, 0, 10, -170", "true, 0, 0, 0", "false, 10, 0, 30", "false, 0, 10, 20"})
    void alongTheCurveRegulationCostsItsFuelAndItsPremium(boolean alongCurve, double upMw, double downMw, double cost) {
        Balanced outcome = (Balanced) events.get(2);
        outcome.setpointMw()[0] = 50;
        outcome.upMw()[0] = upMw;
        outcome.downMw()[0] = downMw;
        CostCurve curve = new CostCurve(0.1, List.of(new CostCurve.Piece(10, 7)));
        Offers offers = new Offers(
                List.of(new UnitOffer(curve, 3, 2, alongCurve)),
                List.of(),
                List.of(0.0),
                List.of(),
                0,
                0,
                List.of(),
                List.of());
        RunLayout layout = new RunLayout(ResultJson.readRun(original), SettledKinds.ALL);

        Ledger ledger = new Ledger(layout, Totals.NONE, offers, null, (Planned) events.get(1), outcome);

        assertThat(ledger.costs().get("energy")).isCloseTo(757, within(1e-9));
        assertThat(ledger.costs().get("regulation")).isCloseTo(cost, within(1e-9));
        assertThat(ledger.accounts().get(layout.parties().get(0)).cost()).isCloseTo(757 + cost, within(1e-9));
    }

    @Test
    void aFarmsNameStaysText() {
        assertThat(original.resolve("wind.csv")).content(StandardCharsets.UTF_8).contains("Z,\"'=1+1,Ærø\",12.000000,");
        assertThat(ResultJson.readRun(original).farms().get(0).name()).isEqualTo("=1+1,Ærø");
    }

    @Test
    void aNewerOrDamagedSummaryIsRefused() throws IOException {
        edit(original.resolve("summary.json"), "\"formatVersion\": 1", "\"formatVersion\": 2");
        assertThatThrownBy(() -> RunSummary.read(original)).hasMessageContaining("Use the newer Windlass");

        for (String damaged : List.of("", "{\"formatVersion\": 1, \"inter", "{\"formatVersion\": 1}", "[]")) {
            Files.writeString(original.resolve("summary.json"), damaged);
            assertThatThrownBy(() -> RunSummary.read(original), "%s", damaged)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("damaged");
        }
    }

    @Test
    void everyColumnIsFilledAndInTheManual() throws IOException {
        String manual = Files.readString(SharedData.projectRoot().resolve("docs/results.md"));
        for (String file : filesOfTheRun()) {
            assertThat(manual).contains("`" + file + "`");
            if (!file.equals(ResultJson.RUN)) {
                String[] columns =
                        Files.readAllLines(original.resolve(file)).get(0).split(",");
                assertThat(columns).allSatisfy(column -> assertThat(manual).contains("`" + column + "`"));
                assertThat(Files.readAllLines(original.resolve(file)))
                        .hasSizeGreaterThan(1)
                        .allSatisfy(
                                row -> assertThat(row.replaceAll("\".*?\"", "").split(",", -1))
                                        .hasSameSizeAs(columns));
            }
        }
    }

    private List<String> filesOfTheRun() {
        return SharedFiles.names(ResultJson.readRun(original));
    }

    private SettlementState settle(SettlementState from, List<DispatchEvent> next) {
        SettlementState state = from;
        try (ResultFolder folder = ResultFolder.open(rebuilt, state)) {
            for (DispatchEvent event : next) {
                Transition<SettlementState, FileWrite> step = settlement.step(state, event);
                folder.write(step.events());
                state = step.state();
            }
            folder.sync(state);
        }
        return state;
    }

    private static void edit(Path file, String pattern, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    }
}

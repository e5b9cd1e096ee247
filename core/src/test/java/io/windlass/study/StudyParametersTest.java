package io.windlass.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlass.grid.CostCurve;
import io.windlass.study.ResponseTerms.Window;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each key means for the periods of a study. */
class StudyParametersTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final CostCurve QUADRATIC = CostCurve.polynomial(0.25, 20, 7);
    private static final String FARM = "wind: {farms: [{name: w, bus: 2, capacity: 80}], actuals: w.csv";

    private StudyFolder files;

    /** Buses 1 and 2 are area 1, and bus 3 is area 2. Bus 2 has a shunt, and bus 3 a negative load. */
    @BeforeEach
    void writeTheCase(@TempDir Path folder) {
        files = new StudyFolder(
                        folder,
                        new CaseText()
                                .bus(1, 30)
                                .busRow("2 1 90 0 4 0 1")
                                .busRow("3 1 -20 0 0 0 2")
                                .generatorRow("1 60 0 0 0 1 100 1 100 40", "2 0 0 3 0.25 20 7")
                                .generator(3, 0, 50, "1 0 0 3 0 0 10 100 50 1300")
                                .generatorRow("3 0 0 0 0 1 100 0 30 0", "2 0 0 1 0")
                                .line(1, 2, 0.1, 0)
                                .line(1, 3, 0.1, 0))
                .hourly("w.csv", "w", 10, 40);
    }

    @Test
    void defaultRegulationPricesFollowTheCostCurve() {
        Study study = files.read("");
        // Marginal costs run from 20 + 0.5 x 40 to 20 + 0.5 x 100, and from 10 to 30.
        assertThat(unit(study, 0, 0)).isEqualTo(new UnitTerms(40, 100, NO_LIMIT, NO_LIMIT, 10, 10, 75, -35, QUADRATIC));
        assertThat(List.of(unit(study, 0, 1).upPrice(), unit(study, 0, 1).downPrice()))
                .containsExactly(35.0, -5.0);
        assertThat(study.initialSetpointsMw()).isNull();
        assertThat(study.timeline().intervals()).isEqualTo(Timeline.OPEN_ENDED);
        assertThat(study.provenance().warnings()).isEmpty();
    }

    @Test
    void alongTheCurveThePricesAreThePremiumsAndEachUnitMayChoose() {
        Study study = files.read(
                "generators: {regulationCost: curve, upPremium: 2, units: [{rows: 2, regulationCost: flat}]}");
        assertThat(unit(study, 0, 0))
                .isEqualTo(new UnitTerms(40, 100, NO_LIMIT, NO_LIMIT, 10, 10, 2, 5, QUADRATIC, true));
        assertThat(unit(study, 0, 1).regulatesAlongCurve()).isFalse();
        assertThat(unit(study, 0, 1).upPrice()).isEqualTo(32);
    }

    @Test
    void theMinimumAndTheQuadraticTermCanBeDropped() {
        UnitTerms unit = unit(files.read("generators: {minimumOutput: zero, cost: linear}"), 0, 0);
        assertThat(unit)
                .isEqualTo(new UnitTerms(0, 100, NO_LIMIT, NO_LIMIT, 10, 10, 25, -15, CostCurve.polynomial(0, 20, 7)));
    }

    @Test
    void rampsAreProportionalToTheInterval() {
        assertThat(unit(files.read("generators: {rampPerHour: 0.1}", "interval=15m"), 0, 0)
                        .rampUpMw())
                .isEqualTo(2.5);
        assertThat(unit(files.read("generators: {rampPerHour: 0.1}", "interval=2h"), 0, 0)
                        .rampDownMw())
                .isEqualTo(20);
    }

    @Test
    void aUnitsOwnValuesAndSeriesOverrideTheDefaults() {
        Study study = files.hourly("fuel.csv", "gas,coal", "1,9", "2,9").read("""
                generators:
                  rampPerHour: 0.5
                  upPrice: 500
                  units:
                    - {rows: [1], rampDownPerHour: 0.25, regulationUp: [0.5, 0], upPremium: 1, initialMw: case}
                    - {buses: [1], costFactor: {series: fuel.csv, column: gas}}
                    - {rows: 3, inService: true, marginalCost: 3, quadraticCost: 1, initialMw: 5}
                """);
        assertThat(unit(study, 1, 0))
                .isEqualTo(new UnitTerms(40, 100, 50, 25, 0, 10, 141, -75, CostCurve.polynomial(0.5, 40, 14)));
        assertThat(unit(study, 0, 0).upLimitMw()).isEqualTo(50);
        assertThat(unit(study, 0, 1).upPrice()).isEqualTo(500);
        assertThat(unit(study, 0, 2).cost()).isEqualTo(CostCurve.polynomial(1, 3, 0));
        assertThat(study.initialSetpointsMw()).containsExactly(60, Double.NaN, 5);
        assertThat(study.conditions().coveredIntervals()).isEqualTo(2);
    }

    @Test
    void availabilityLowersTheRangeAndAnOutageCostsNothing() {
        Study study =
                files.hourly("a.csv", "1", 0.5, 0.25, 0).read("generators: {availability: a.csv, availableMw: 45}");
        assertThat(IntStream.range(0, 3).mapToObj(k -> unit(study, k, 0)))
                .map(unit -> List.of(unit.minMw(), unit.maxMw()))
                .containsExactly(List.of(40.0, 45.0), List.of(25.0, 25.0), List.of(0.0, 0.0));
        assertThat(unit(study, 2, 0).cost().costPerHour(0)).isZero();
        assertThat(unit(study, 2, 1).maxMw()).isEqualTo(45);
    }

    @Test
    void flatPricesThatBeatTheFuelCostAreWarnedOf() {
        assertThat(files.read("generators: {upPrice: 50, downPrice: 0.5}")
                        .provenance()
                        .warnings())
                .singleElement()
                .asString()
                .contains("generator 1, so", "under-schedule");
        assertThat(files.read("generators: {upPrice: 70, downPrice: 0.5}")
                        .provenance()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aProfileIsAFactorOrMegawattsPerAreaOrBus() {
        files.hourly("f.csv", "factor", 0.5).hourly("mw.csv", "1,2", "60,-10");
        assertThat(demandMw("load: {profile: f.csv, scale: 4}")).containsExactly(60, 180, -40);
        assertThat(demandMw("load: {profile: mw.csv, columns: area}")).containsExactly(15, 45, -10);
        assertThat(demandMw("load: {profile: mw.csv, columns: bus}")).containsExactly(60, -10, -20);
    }

    @Test
    void windowsRepeatWithTheirOwnPricesAndANegativeLoadCannotRespond() {
        Conditions conditions = files.read("""
                load:
                  flexible:
                    - buses: [2, 3]
                      flexibility: 0.1
                      flexibilityUp: 0.5
                      upPrice: 2
                      downPrice: [3, 4]
                      conserve: {every: 6, windows: [{from: 1, to: 2}, {from: 4, to: 6, upPrice: 0.5}]}
                """).conditions();
        assertThat(IntStream.of(1, 2, 9)
                        .mapToObj(k -> conditions.period(k, k).responses().get(0)))
                .containsExactly(
                        new ResponseTerms(1, 45, 9, 2, 4, new Window(0, 1)),
                        new ResponseTerms(1, 45, 9, 2, 3, null),
                        new ResponseTerms(1, 45, 9, 0.5, 4, new Window(9, 11)));
        assertThat(conditions.period(2, 2).responses().get(1)).isEqualTo(new ResponseTerms(2, 0, 0, 2, 3, null));
    }

    @Test
    void aFarmCanReplaceUnitsAndHaveItsOwnSpillPrice() {
        Study study = files.read("""
                wind:
                  spillPrice: [1, 2]
                  farms: [{name: a, bus: 1, capacity: 5, replacesGenerators: true}, {name: b, bus: 2, capacity: 5, spillPrice: 9}]
                """);
        assertThat(study.grid().generators()).singleElement().matches(unit -> unit.row() == 2);
        assertThat(study.conditions().period(1, 1).spillPrice()).containsExactly(2, 9);
    }

    @Test
    void penetrationIsResolvedToAScaleAndReplacesTheStudysOwn() {
        // 50 MWh of wind against 200 MWh of demand is 25%.
        WindInputs wind = files.read(FARM + ", scale: 7}\nintervals: 2", "wind.penetration=0.5")
                .wind();
        assertThat(wind.scale()).isCloseTo(2, within(1e-12));
        assertThat(wind.farms().get(0).capacityMw()).isCloseTo(160, within(1e-9));
        assertThat(wind.actualsMw().at(0, 1)).isCloseTo(80, within(1e-9));
    }

    @Test
    void ofScenariosAndForecastsAnOverrideWinsAndOtherwiseTheRecordedStream() {
        files.file("s.csv", "issued,time,scenario,w\n").hourly("f.csv", "w", 30, 30);
        Study both = files.read(FARM + ", scenarios: s.csv, forecasts: w.csv}");
        assertThat(both.wind().scenarios()).hasFileName("s.csv");
        assertThat(both.wind().forecasts()).isNull();
        assertThat(both.provenance().warnings()).singleElement().asString().contains("wind.forecasts is not used");

        Study generated = files.read(FARM + ", scenarios: s.csv}", "wind.forecasts=f.csv");
        assertThat(generated.wind().scenarios()).isNull();
        assertThat(generated.wind().forecasts()).hasFileName("f.csv");
        assertThat(generated.provenance().warnings()).isEmpty();
    }

    @Test
    void windInTheWrongUnitIsWarnedOf() {
        assertThat(files.hourly("w.csv", "w", 0.2, 0.9)
                        .read(FARM + "}")
                        .provenance()
                        .warnings()
                        .toString())
                .contains("shares of capacity");
        assertThat(files.hourly("w.csv", "w", 20, 95)
                        .read(FARM + "}")
                        .provenance()
                        .warnings()
                        .toString())
                .contains("95 MW, above its capacity of 80 MW");
    }

    @Test
    void aSurpriseIsHiddenUntilItStartsAndAnAnnouncedOutageIsNot() {
        Conditions conditions = files.read("""
                disturbances:
                  - {kind: generatorTrip, generators: [1], start: 2020-01-01T02:00Z, end: 2020-01-01T04:00Z}
                  - {kind: lineLoss, lines: [1], start: 4, end: 4, announced: true}
                  - {kind: loadSurge, factor: 2, start: 1, end: 1}
                """).conditions();
        assertThat(conditions.period(3, 1).units().get(0).maxMw()).isEqualTo(100);
        assertThat(conditions.period(3, 2).units().get(0).maxMw()).isZero();
        assertThat(conditions.period(3, 1).units().get(0).maxMw()).isEqualTo(100);
        assertThat(conditions.period(4, 4).units().get(0).maxMw()).isEqualTo(100);
        assertThat(conditions.period(0, -1).demandMw()).containsExactly(30, 90, -20);
        assertThat(conditions.period(0, 0).demandMw()).containsExactly(60, 180, -20);
        // Losing line 1 cuts bus 2 off from every unit, and so de-energises its shunt.
        assertThat(conditions.period(3, -1).linesOut()).containsExactly(0);
        assertThat(conditions.period(3, -1).shuntMw()).containsExactly(0, 0, 0);
        assertThat(conditions.period(2, -1).shuntMw()).containsExactly(0, 4, 0);
    }

    private double[] demandMw(String yaml) {
        return files.read(yaml).conditions().period(0, 0).demandMw();
    }

    private static UnitTerms unit(Study study, int interval, int generator) {
        return study.conditions().period(interval, interval).units().get(generator);
    }
}

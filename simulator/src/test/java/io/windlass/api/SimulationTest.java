package io.windlass.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlass.input.InputException;
import io.windlass.settlement.RunSummary;
import io.windlass.testing.CaseText;
import io.windlass.testing.SharedData;
import io.windlass.testing.StudyFolder;
import io.windlass.wind.Scenarios;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
    private static final Scenarios THIRTY_MW = Scenarios.certain(new double[][] {{30}});

    @TempDir
    private Path folder;

    @Test
    void solvesForTheCallersWind() {
        Plan plan = oneHour().solve(THIRTY_MW);
        assertThat(plan.objective()).isCloseTo(70 * 20, within(1e-2));
        assertThat(plan.setpointsMw().get(1)).containsExactly(new double[] {70}, within(1e-3));
        assertThat(plan.prices().get(1)).containsExactly(new double[] {20}, within(1e-3));
    }

    @Test
    void aRunPlansOnTheGeneratorThroughThePolicyAndBalancesAgainstTheObservation() throws Exception {
        Simulation simulation = oneHour()
                .withGenerator(known -> THIRTY_MW)
                .withPolicy((interval, forecast) ->
                        Scenarios.certain(new double[][] {{forecast.windMw()[0][0][0] + 20}}));
        // Planned for 50 MW, with 40 MW observed: 50 MW at 20, and 10 MW of regulation at 20 + 5.
        assertThat(simulation.run(folder.resolve("out")).totalCost()).isCloseTo(1250, within(1e-2));
        assertThatThrownBy(() -> simulation.run(folder.resolve("out"))).isInstanceOf(InputException.class);
        assertThat(simulation.resume(folder.resolve("out")).totalCost()).isCloseTo(1250, within(1e-2));
    }

    @Test
    void aPolicyThatAnswersForOtherFarmsStopsTheRun() {
        Simulation simulation = oneHour().withPolicy((interval, forecast) -> Scenarios.certain(new double[1][2]));
        assertThatThrownBy(() -> simulation.run(folder.resolve("out"))).hasMessageContaining("The policy must give");
    }

    @Test
    void theDemoCongestsALineSpillsWindAndShiftsDemand() throws Exception {
        Simulation demo = Simulation.load(SharedData.projectRoot().resolve("config/demo.yaml"));
        assertThat(demo.warnings()).isEmpty();
        RunSummary week = demo.run(folder.resolve("out"));
        assertThat(week.congestionHours()).isGreaterThan(10);
        assertThat(week.energy().spilledMwh()).isGreaterThan(100);
        assertThat(week.energy().demandLoweredMwh()).isGreaterThan(100);
        assertThat(week.shortfallHours()).isZero();
    }

    private Simulation oneHour() {
        return Simulation.load(new StudyFolder(folder, CaseText.oneBus(100))
                .hourly("actuals.csv", "north", 40)
                .write("""
                        intervals: 1
                        horizon: 1
                        wind: {farms: [{name: north, bus: 1, capacity: 60}], actuals: actuals.csv}
                        """));
    }
}

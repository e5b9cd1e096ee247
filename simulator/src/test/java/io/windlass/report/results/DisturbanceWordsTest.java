package io.windlass.report.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.windlass.dispatch.RunDescriptions;
import io.windlass.event.RunDescription;
import io.windlass.event.RunDescription.Disturbed;
import io.windlass.stored.Json;
import io.windlass.study.Study;
import io.windlass.study.reader.StudyReader;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DisturbanceWordsTest {
    private static final String STATED = """
            intervals: 24
            timeZone: Europe/Berlin
            start: 2020-01-01T00:00
            wind: {farms: [{name: coast, bus: 1, capacity: 9}, {name: hills, bus: 2, capacity: 9}], actuals: wind.csv}
            disturbances:
              - {kind: lineLoss, lines: [2], start: 10, end: 20}
              - {kind: generator-trip, generators: [1, 2], start: 2020-01-01T02:00, end: 2020-01-01T03:00, announced: true}
              - {kind: loadSurge, factor: 1.2, start: 11, end: 99}
              - {kind: loadSurge, factor: 0.5, buses: 2, start: 12, end: 13}
              - {kind: storm, start: 14, end: 15}
              - {kind: forecastBias, bias: -0.25, farms: [hills], start: 16, end: 17}
              - {kind: feedSilence, start: 18, end: 19}
              - {kind: feedSilence, start: 30, end: 31}
            """;

    @TempDir
    Path folder;

    @Test
    void everyKindIsSaidInWordsInTheOrderOfItsStart() {
        assertThat(DisturbanceWords.of(RunDescriptions.of(study(STATED))))
                .extracting(DisturbanceWords::text)
                .containsExactly(
                        "Base and generator 2 tripped, hour 3, announced",
                        "line 2 lost, hours 10 to 20",
                        "load 20% up, hours 11 to 24",
                        "load 50% down at bus 2 (East), hours 12 to 13",
                        "storm stops all wind farms, hours 14 to 15",
                        "forecasts of hills too low by 25% of capacity, hours 16 to 17",
                        "no forecasts issued, hours 18 to 19");
    }

    @Test
    void aDescriptionOfRelease1GivesTheSameWordsFromItsSettings() {
        RunDescription run = RunDescriptions.of(study(STATED));
        ObjectNode stored = Json.MAPPER.valueToTree(run);
        stored.remove("disturbances");

        assertThat(DisturbanceWords.of(Json.MAPPER.convertValue(stored, RunDescription.class)))
                .extracting(DisturbanceWords::text)
                .isEqualTo(DisturbanceWords.of(run).stream()
                        .map(DisturbanceWords::text)
                        .toList());
    }

    @Test
    void forcedOutagesAreListedForExactlyTheIntervalsInWhichTheUnitIsOut() {
        Study study =
                study("intervals: 200\ngenerators: {units: [{rows: [1], forcedOutageRate: 0.3, repairTime: 5h}]}");
        List<DisturbanceWords> outages = DisturbanceWords.of(RunDescriptions.of(study));

        assertThat(outages)
                .hasSizeGreaterThan(3)
                .allMatch(one -> one.isDrawn() && one.what().equals("Base failed"));
        for (int interval = 0; interval < 200; interval++) {
            int now = interval;
            assertThat(outages.stream()
                            .map(DisturbanceWords::disturbance)
                            .anyMatch((Disturbed one) -> one.first() <= now && now <= one.last()))
                    .isEqualTo(
                            study.conditions().period(now, now).units().get(0).maxMw() == 0);
        }
    }

    private Study study(String yaml) {
        CaseText network = new CaseText()
                .bus(1, 40)
                .bus(2, 10)
                .line(1, 2, 0.1, 90)
                .line(1, 2, 0.1, 90)
                .generator(1, 0, 99, 10)
                .generator(2, 0, 99, 20);
        return StudyReader.read(new StudyFolder(folder, network)
                .file("case.m", network + "mpc.gen_name = {'Base'; ''};\nmpc.bus_name = {'West'; 'East'};\n")
                .file("wind.csv", "time,coast,hills\n2020-01-01,1,1\n2020-01-02,1,1\n")
                .write(yaml));
    }
}

package io.windlass.study;

import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.nio.file.Path;

/** A small study that uses every section, every kind of disturbance and every form of series. */
final class FullStudy {
    private FullStudy() {}

    static Path write(Path folder) {
        String network = CaseText.oneBus(100)
                        .busRow("2 1 50 0 2 0 2")
                        .generator(2, 5, 80, "1 0 0 3 0 0 10 100 80 2200")
                        .line(1, 2, 0.1, 60)
                        .branchRow("2 1 0 0.2 0 0 0 0 1.05 10 1")
                + "define_constants;\nif 1, mpc.bus(:, [PD QD]) = mpc.bus(:, [PD, QD]) / 2; end\nmpc.names = {'a'};\n";
        return new StudyFolder(folder, new CaseText())
                .file("case.m", network)
                .file("load.csv", "Year,Month,Day,Period,1,2\n2020,1,1,1,90,40\n2020,1,1,2,95,45\n")
                .file("wind.csv", "Title\ntime;w\n31.12.2019 23:30;NA\n01.01.2020 01:00;1,5\n01.01.2020 01:30;\"7\"\n")
                .file("places.csv", "bus,name,x,y\n1,West,0,0\n2,East,1,0\n")
                .file("names.csv", "line,name\n1,Tie\n")
                .hourly("pv.csv", "pv", 0, 4, 6)
                .hourly("fuel.csv", "gas", 1, 1.5, 2)
                .write("""
                        start: 2020-01-01T00:00:00Z
                        timeZone: Europe/Copenhagen
                        interval: 1h
                        intervals: 2
                        horizon: 3
                        fillGaps: linear
                        map: {buses: places.csv, lines: names.csv}
                        security: {outages: all, rating: rateA, ratingFactor: 1.2}
                        generators:
                          rampPerHour: 0.5
                          units:
                            - {rows: [1], costFactor: {series: fuel.csv, column: gas}, availability: [1, 0.5], initialMw: 9}
                        wind:
                          farms: [{name: w, bus: 2, capacity: 10}]
                          actuals: wind.csv
                          penetration: 0.1
                        solar: {farms: [{name: pv, bus: 1, capacity: 8}], profile: pv.csv, actuals: pv.csv}
                        load:
                          actuals: load.csv
                          profile: load.csv
                          columns: area
                          flexible:
                            - {buses: all, flexibility: 0.1, conserve: {every: 4, windows: [{from: 1, to: 2}]}}
                        storage:
                          - {name: lake, bus: 2, energyMwh: 40, chargeMw: 0, dischargeMw: [5, 8], inflowMw: 2}
                        links:
                          - {name: cable, from: 1, to: 2, maxMw: 20, loss: 0.03}
                        reserves:
                          - {name: spin, requirementMw: 10, within: 10m, areas: [1]}
                        disturbances:
                          - {kind: storageTrip, storage: [lake], start: 1, end: 1}
                          - {kind: linkLoss, links: cable, start: 2, end: 2}
                          - {kind: generatorTrip, generators: [2], start: 1, end: 1}
                          - {kind: lineLoss, lines: [1], start: 2, end: 2020-01-02, announced: true}
                          - {kind: loadSurge, factor: 1.2, start: 1, end: 2}
                          - {kind: storm, farms: [w], start: 1, end: 2}
                          - {kind: forecastBias, bias: -0.2, start: 1, end: 2}
                          - {kind: feedSilence, start: 1, end: 2}""");
    }
}

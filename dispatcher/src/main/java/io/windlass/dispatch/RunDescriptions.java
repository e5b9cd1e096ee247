package io.windlass.dispatch;

import io.windlass.event.RunDescription;
import io.windlass.grid.Bus;
import io.windlass.study.Provenance;
import io.windlass.study.Study;
import io.windlass.study.Timeline;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Describes a study to readers of the dispatch topic, who have no study at hand. */
final class RunDescriptions {
    private RunDescriptions() {}

    static RunDescription of(Study study) {
        Timeline timeline = study.timeline();
        Provenance provenance = study.provenance();
        List<Integer> buses = study.grid().buses().stream().map(Bus::number).toList();
        return new RunDescription(
                Objects.requireNonNullElse(RunDescriptions.class.getPackage().getImplementationVersion(), "unpackaged"),
                provenance.name(),
                timeline.start(),
                timeline.interval(),
                timeline.intervals() == Timeline.OPEN_ENDED ? null : timeline.intervals(),
                timeline.zone(),
                study.horizon(),
                study.policy().name().toLowerCase(Locale.ROOT),
                provenance.settings(),
                provenance.files().stream()
                        .map(file -> new RunDescription.InputFile(
                                file.key(), String.valueOf(file.path().getFileName()), file.sha256()))
                        .toList(),
                provenance.warnings(),
                buses,
                study.grid().generators().stream()
                        .map(unit ->
                                new RunDescription.Unit(unit.row(), buses.get(unit.bus()), unit.minMw(), unit.maxMw()))
                        .toList(),
                study.grid().lines().stream()
                        .map(line -> new RunDescription.Branch(
                                line.row(),
                                buses.get(line.fromBus()),
                                buses.get(line.toBus()),
                                Double.isInfinite(line.ratingMw()) ? null : line.ratingMw()))
                        .toList(),
                study.wind().farms().stream()
                        .map(farm -> new RunDescription.WindFarm(farm.name(), buses.get(farm.bus()), farm.capacityMw()))
                        .toList(),
                study.conditions().period(0, -1).responses().stream()
                        .map(load -> buses.get(load.bus()))
                        .toList());
    }
}

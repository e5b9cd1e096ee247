package io.windlass.dispatch;

import io.windlass.dispatch.element.DisturbanceEvents;
import io.windlass.dispatch.element.FarmEvents;
import io.windlass.dispatch.element.LineEvents;
import io.windlass.dispatch.element.LinkEvents;
import io.windlass.dispatch.element.LoadEvents;
import io.windlass.dispatch.element.ReserveEvents;
import io.windlass.dispatch.element.StorageEvents;
import io.windlass.dispatch.element.UnitEvents;
import io.windlass.event.RunDescription;
import io.windlass.grid.Bus;
import io.windlass.study.Provenance;
import io.windlass.study.Study;
import io.windlass.study.Timeline;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Describes a study to readers of the dispatch topic, who have no study at hand. */
public final class RunDescriptions {
    private RunDescriptions() {}

    public static RunDescription of(Study study) {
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
                UnitEvents.describe(study),
                LineEvents.describe(study),
                FarmEvents.describe(study),
                LoadEvents.flexibleBuses(study),
                LinkEvents.describe(study),
                StorageEvents.describe(study),
                ReserveEvents.describe(study),
                study.commitment() == null ? 0 : study.commitment().every(),
                FarmEvents.describeSolar(study),
                LineEvents.busLabels(study),
                UnitEvents.caseLabels(study),
                DisturbanceEvents.describe(study));
    }
}

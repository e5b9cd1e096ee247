package io.windlass.importer.raw;

import io.windlass.importer.draft.StudyDraft;
import io.windlass.importer.iidm.SourceGrid;
import io.windlass.importer.raw.RawSections.Section;
import java.util.EnumMap;
import java.util.Map;

/** Reads a RAW file of versions 29 to 35. */
public final class RawGrid {
    private RawGrid() {}

    /** @param name the file's, for errors */
    public static SourceGrid read(String name, String text, StudyDraft study) {
        RawSections file = new RawSections(name, text);
        RawExcerpt excerpt = new RawExcerpt(file.baseMva());
        RawBuses buses = new RawBuses(file, excerpt);
        Map<String, SourceGrid.NumberedBus> numbered = buses.numbered();
        buses.addLoads(study);
        buses.addGenerators();
        Map<String, double[]> ratingsMw = new RawBranches(file, buses, excerpt, study).addAll();
        noteUnread(file, study);
        return new SourceGrid(excerpt.convert(), numbered, ratingsMw, true);
    }

    private static void noteUnread(RawSections file, StudyDraft study) {
        Map<Section, String> unread = new EnumMap<>(Map.of(
                Section.MULTI_TERMINAL_DC, "Multi-terminal DC lines",
                Section.INTER_AREA_TRANSFER, "Scheduled transfers between areas",
                Section.GNE, "GNE devices",
                Section.INDUCTION_MACHINE, "Induction machines, and the power that they draw",
                Section.SUBSTATION, "The nodes and switches within substations. The bus data holds"));
        unread.forEach((section, what) -> file.records(section).stream()
                .findFirst()
                .ifPresent(first -> study.leaveOut(what, "from line " + first.line())));
        for (RawRecord device : file.records(Section.FACTS)) {
            if (device.number(2, "J", 0) != 0 && device.number(3, "MODE", 1) != 0) {
                study.leaveOut("FACTS devices in series, and so the path through them", device.text(0));
            }
        }
    }
}

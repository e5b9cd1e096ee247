package io.windlass.study.elements;

import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.matpower.CaseOptions;
import io.windlass.study.SolarAndLoad;
import io.windlass.study.elements.map.MapTables;
import io.windlass.study.elements.security.Security;
import io.windlass.study.kind.ElementKind;
import io.windlass.study.kind.StudyContext;
import io.windlass.study.kind.StudyFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of element that a study can have. */
public final class ElementKinds {
    /** In the order in which they are read, fill in a period, and are described. */
    public static final List<ElementKind> ALL = List.of(
            Units.KIND,
            Switching.KIND,
            ForcedOutages.KIND,
            Farms.KIND,
            SolarFarms.KIND,
            Loads.KIND,
            FlexibleLoads.KIND,
            Stores.KIND,
            Links.KIND,
            Reserves.KIND,
            Lines.KIND,
            Security.KIND,
            Disturbances.KIND,
            MapTables.KIND);

    private ElementKinds() {}

    /** The keys that decide which grid is built from the case, before any kind is read. */
    public static CaseOptions caseOptions(Setting root, StudyFiles files) {
        Set<Integer> replacedBuses = Stream.of(Farms.SECTION, SolarFarms.SECTION)
                .flatMap(section -> FarmList.replacedBuses(section.in(root)))
                .collect(Collectors.toUnmodifiableSet());
        Setting units = Units.SECTION.in(root);
        return new CaseOptions(
                replacedBuses,
                Units.statuses(units, files),
                Units.MINIMUM_OUTPUT.read(units) == Units.MinimumOutput.ZERO,
                Units.COST.read(units) == Units.Cost.LINEAR,
                Lines.ZERO_REACTANCE.read(root),
                Lines.ANGLE_LIMITS.read(root) == Lines.AngleLimits.CASE);
    }

    /** Reads the observations of solar and load. Call it after {@link Farms#inputs}, whose gate closure they share. */
    public static SolarAndLoad solarAndLoad(StudyContext study) {
        Farms wind = study.elements(Farms.class);
        SolarFarms solar = study.elements(SolarFarms.class);
        List<SolarAndLoad.Uncertain> uncertain = new ArrayList<>(solar.readActuals(wind.observationDelay()));
        List<SolarAndLoad.Uncertain> loads = study.elements(Loads.class).readActuals(wind.observationDelay());
        uncertain.addAll(loads);
        loads.stream()
                .map(SolarAndLoad.Uncertain::heading)
                .filter(name ->
                        wind.names().contains(name) || solar.list().names().contains(name))
                .forEach(name -> study.root()
                        .get("load")
                        .reject(
                                "A farm is named " + Words.quote(name)
                                        + ", which scenarios use for a column of the load.",
                                "Rename the farm."));
        return new SolarAndLoad(solar.farms(), List.copyOf(uncertain));
    }
}

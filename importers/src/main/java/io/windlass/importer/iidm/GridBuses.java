package io.windlass.importer.iidm;

import com.powsybl.iidm.network.Area;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Country;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.SubstationPosition;
import io.windlass.importer.draft.CaseDraft;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The case's buses: what closed switches join is one, and star points and boundaries add theirs. */
final class GridBuses {
    private static final int ORDINARY = 1;
    private static final int REFERENCE = 3;
    private static final int ISOLATED = 4;

    private final SourceGrid source;
    private final StudyDraft study;
    private final List<CaseBus> buses = new ArrayList<>();
    private final Map<String, CaseBus> byId = new HashMap<>();
    private final Map<String, Integer> areaNumbers = new LinkedHashMap<>();
    private int highestNumber;

    /** A row of the bus table, while its load and its connections are gathered. */
    static final class CaseBus {
        final int number;
        double demandMw;
        boolean hasSupply;
        private final String name;
        private final VoltageLevel level;
        private final int area;
        private final double kilovolts;
        private final List<CaseBus> neighbours = new ArrayList<>();
        private double shuntMw;
        private int type = ORDINARY;

        private CaseBus(int number, String name, VoltageLevel level, int area, double kilovolts) {
            this.number = number;
            this.name = name;
            this.level = level;
            this.area = area;
            this.kilovolts = kilovolts;
        }

        boolean isIsolated() {
            return type == ISOLATED;
        }

        void join(CaseBus other) {
            if (!isIsolated() && !other.isIsolated()) {
                neighbours.add(other);
                other.neighbours.add(this);
            }
        }
    }

    GridBuses(SourceGrid source, StudyDraft study) {
        this.source = source;
        this.study = study;
        if (source.buses().isEmpty()) {
            source.inOrder(source.network().getVoltageLevelStream()).forEach(this::addLevel);
        } else {
            source.buses().forEach(this::addNumbered);
        }
    }

    private void addNumbered(String id, SourceGrid.NumberedBus given) {
        Bus bus = source.network().getBusBreakerView().getBus(id);
        VoltageLevel level = bus.getVoltageLevel();
        CaseBus added =
                new CaseBus(given.number(), bus.getOptionalName().orElse(""), level, given.area(), level.getNominalV());
        added.type = given.type();
        added.shuntMw = given.shuntMw();
        highestNumber = Math.max(highestNumber, given.number());
        buses.add(added);
        byId.put(id, added);
    }

    private void addLevel(VoltageLevel level) {
        List<Bus> joined = level.getBusView().getBusStream().toList();
        for (int i = 0; i < joined.size(); i++) {
            Bus bus = joined.get(i);
            List<String> names = level.getTopologyKind() == TopologyKind.BUS_BREAKER
                    ? level.getBusBreakerView()
                            .getBusStreamFromBusViewBusId(bus.getId())
                            .map(Bus::getNameOrId)
                            .sorted()
                            .toList()
                    : List.of(levelName(level) + (joined.size() > 1 ? " bus " + (i + 1) : ""));
            CaseBus added = add(String.join(" + ", names), level, area(level), level.getNominalV());
            added.demandMw = bus.getFictitiousP0();
            byId.put(bus.getId(), added);
            if (names.size() > 1) {
                study.assume("Buses that closed switches join are one bus, with no limit between them", added.name);
            }
        }
    }

    /** A level is often called just "380", which says nothing without its substation. */
    private static String levelName(VoltageLevel level) {
        String site = level.getSubstation().flatMap(Substation::getOptionalName).orElse("");
        return level.getNameOrId().contains(site) ? level.getNameOrId() : site + " " + level.getNameOrId();
    }

    private int area(VoltageLevel level) {
        String name = level.getAreasStream()
                .map(Area::getNameOrId)
                .min(Comparator.naturalOrder())
                .or(() -> level.getSubstation().flatMap(Substation::getCountry).map(Country::name))
                .orElse("the rest");
        return areaNumbers.computeIfAbsent(name, unused -> areaNumbers.size() + 1);
    }

    private CaseBus add(String name, VoltageLevel level, int area, double kilovolts) {
        CaseBus bus = new CaseBus(++highestNumber, name, level, area, kilovolts);
        buses.add(bus);
        return bus;
    }

    /** A bus that the source has only inside an element, such as a transformer's star point. */
    CaseBus addBeside(CaseBus near, String name, double kilovolts) {
        return add(name, near.level, near.area, kilovolts);
    }

    /** Where it is connected, or would be. One that no switch could connect has an isolated bus. */
    CaseBus at(Terminal terminal) {
        Bus bus = source.buses().isEmpty()
                ? (isConnected(terminal)
                        ? terminal.getBusView().getBus()
                        : terminal.getBusView().getConnectableBus())
                : terminal.getBusBreakerView().getConnectableBus();
        VoltageLevel level = terminal.getVoltageLevel();
        return byId.computeIfAbsent(bus == null ? level.getId() : bus.getId(), unused -> {
            CaseBus isolated = add(levelName(level), level, area(level), level.getNominalV());
            isolated.type = ISOLATED;
            return isolated;
        });
    }

    static boolean isConnected(Terminal terminal) {
        return terminal.getBusView().getBus() != null;
    }

    /** Once every element has been added. */
    void write() {
        List<List<CaseBus>> islands = islands();
        List<List<CaseBus>> live = islands.stream()
                .filter(island -> island.stream().anyMatch(bus -> bus.hasSupply || bus.demandMw < 0))
                .toList();
        for (List<CaseBus> island : islands) {
            if (!live.isEmpty() && !live.contains(island)) {
                island.forEach(bus -> bus.type = ISOLATED);
            } else if (island.stream().noneMatch(bus -> bus.type == REFERENCE)) {
                island.stream().filter(bus -> bus.hasSupply).findFirst().orElse(island.get(0)).type = REFERENCE;
            }
        }
        if (live.size() > 1) {
            study.assume(
                    "The grid is " + Words.count(live.size(), "island") + ", and each balances alone, but for links");
        }
        if (areaNumbers.size() > 1) {
            study.assume(
                    "Areas are numbered",
                    areaNumbers.entrySet().stream()
                            .map(area -> area.getValue() + " for " + area.getKey())
                            .toArray(String[]::new));
        }
        buses.forEach(this::write);
    }

    private void write(CaseBus bus) {
        study.grid()
                .add(new CaseDraft.BusRow(
                        bus.name, bus.number, bus.type, bus.demandMw, bus.shuntMw, bus.area, bus.kilovolts));
        if (bus.type == ISOLATED && bus.demandMw != 0) {
            study.leaveOut(
                    "The load of buses that are cut off from all supply, which have type 4 in the case",
                    (bus.number + " " + bus.name).strip() + " (" + Words.number(bus.demandMw) + " MW)");
        }
        bus.level
                .getSubstation()
                .map(site -> site.<SubstationPosition>getExtension(SubstationPosition.class))
                .map(SubstationPosition::getCoordinate)
                .ifPresent(place -> study.grid().map().place(bus.number, place.getLongitude(), place.getLatitude()));
    }

    private List<List<CaseBus>> islands() {
        List<List<CaseBus>> islands = new ArrayList<>();
        Set<CaseBus> seen = new HashSet<>();
        for (CaseBus first : buses) {
            if (first.type != ISOLATED && seen.add(first)) {
                List<CaseBus> island = new ArrayList<>(List.of(first));
                for (int next = 0; next < island.size(); next++) {
                    island.get(next).neighbours.stream().filter(seen::add).forEach(island::add);
                }
                islands.add(island);
            }
        }
        return islands;
    }
}

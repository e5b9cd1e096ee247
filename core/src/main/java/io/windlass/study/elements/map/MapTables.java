package io.windlass.study.elements.map;

import io.windlass.grid.Grid;
import io.windlass.grid.GridLabels;
import io.windlass.grid.GridLabels.Place;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.matpower.MatpowerCase;
import io.windlass.study.Period;
import io.windlass.study.kind.Description;
import io.windlass.study.kind.ElementKind;
import io.windlass.study.kind.Elements;
import io.windlass.study.kind.GridIndex;
import io.windlass.study.kind.Key;
import io.windlass.study.kind.StudyContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names of buses and lines, the case's unless a table gives its own, and the places of buses. */
public final class MapTables implements Elements {
    private static final Range EAST = new Range(-360, 360, "degrees east, from -180 to 180");
    private static final Range NORTH = new Range(-90, 90, "degrees north, from -90 to 90");

    private static final Key<Setting> BUS = Key.of("bus", Key.Form.INTEGER, "");
    private static final Key<Setting> LINE = Key.of("line", Key.Form.INTEGER, "");
    private static final Key<Setting> NAME = Key.of("name", Key.Form.LABEL, "");
    private static final Key<Double> LONGITUDE = Key.number("longitude", Double.NaN, EAST, "");
    private static final Key<Double> LATITUDE = Key.number("latitude", Double.NaN, NORTH, "");
    private static final Key<Double> X = Key.number("x", Double.NaN, Range.ANY, "");
    private static final Key<Double> Y = Key.number("y", Double.NaN, Range.ANY, "");
    private static final Key<Setting> BUSES =
            Key.of("buses", Key.Form.TEXT, "A table of bus, name, and longitude and latitude or x and y.");
    private static final Key<Setting> LINES = Key.of("lines", Key.Form.TEXT, "A table of line (its row) and name.");
    private static final Key<Setting> SECTION = Key.section("map", BUSES, LINES);
    public static final ElementKind KIND = new ElementKind(MapTables::new, SECTION);

    private final List<String> busNames = new ArrayList<>();
    private final List<String> lineNames = new ArrayList<>();
    private final Map<Integer, Place> places = new HashMap<>();
    private boolean isGeographic;
    private boolean isDrawing;

    private MapTables(StudyContext study) {
        Setting section = SECTION.in(study.root());
        List<Setting> buses = study.files().table(BUSES.in(section), BUS, List.of(NAME, LONGITUDE, LATITUDE, X, Y));
        List<Setting> lines = study.files().table(LINES.in(section), LINE, List.of(NAME));
        study.index().source().ifPresent(source -> {
            readBuses(buses, source, study.index());
            readLines(lines, source, study.index().grid());
        });
    }

    public GridLabels labels() {
        return new GridLabels(List.copyOf(busNames), List.copyOf(lineNames), Map.copyOf(places), isGeographic);
    }

    private void readBuses(List<Setting> rows, MatpowerCase source, GridIndex index) {
        Map<Integer, String> caseNames = source.busNames();
        index.grid().buses().forEach(bus -> busNames.add(caseNames.getOrDefault(bus.number(), "")));
        Set<Integer> listed = new HashSet<>();
        for (Setting row : rows) {
            int number = GridIndex.number(BUS.in(row));
            if (number >= 0 && !caseNames.containsKey(number)) {
                row.reject("Bus " + number + " is not in the case.", "Correct the number, or remove the row.");
            } else if (number >= 0 && !listed.add(number)) {
                row.reject("Bus " + number + " is listed twice.", "Keep one of its rows.");
            }
            Optional<Place> place = place(row);
            index.busNumbered(number).ifPresent(bus -> {
                busNames.set(bus, NAME.in(row).text(busNames.get(bus)));
                place.ifPresent(known -> places.put(bus, known));
            });
        }
    }

    private Optional<Place> place(Setting row) {
        Optional<Place> onEarth = pair(row, LONGITUDE, LATITUDE);
        Optional<Place> inDrawing = pair(row, X, Y);
        boolean wasMixed = isGeographic && isDrawing;
        isGeographic |= onEarth.isPresent();
        isDrawing |= inDrawing.isPresent();
        if (isGeographic && isDrawing && !wasMixed) {
            row.reject("The table has both degrees and x and y.", "Keep longitude and latitude, or x and y.");
        }
        return onEarth.or(() -> inDrawing);
    }

    private static Optional<Place> pair(Setting row, Key<Double> across, Key<Double> up) {
        if (across.in(row).isPresent() != up.in(row).isPresent()) {
            row.reject(
                    "The row has only one of " + across.name() + " and " + up.name() + ".", "Give both, or neither.");
        }
        Place place = new Place(across.read(row), up.read(row));
        return Double.isNaN(place.x() + place.y()) ? Optional.empty() : Optional.of(place);
    }

    private void readLines(List<Setting> rows, MatpowerCase source, Grid grid) {
        Map<Integer, String> names = new HashMap<>();
        for (Setting row : rows) {
            int line = LINE.in(row).integer(-1, 1, source.branchRows());
            if (line > 0 && names.put(line, NAME.in(row).text(source.branchName(line))) != null) {
                row.reject("Line " + line + " is listed twice.", "Keep one of its rows.");
            }
        }
        grid.lines().forEach(line -> lineNames.add(names.getOrDefault(line.row(), source.branchName(line.row()))));
    }

    @Override
    public void describe(Description text, Period first) {
        if (!places.isEmpty()) {
            text.add(
                    "Map",
                    "places " + (isGeographic ? "in degrees" : "in a drawing") + " for " + places.size() + " of "
                            + Words.count(busNames.size(), "bus"));
        }
    }
}

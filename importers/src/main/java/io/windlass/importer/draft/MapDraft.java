package io.windlass.importer.draft;

import io.windlass.output.CsvWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The names of buses and lines, and the places of buses, as the tables of a study's {@code map}. */
public final class MapDraft {
    private static final String BUS_FILE = "bus-map.csv";
    private static final String LINE_FILE = "line-names.csv";

    private final Map<Integer, String> busNames = new LinkedHashMap<>();
    private final Map<Integer, String> lineNames = new LinkedHashMap<>();
    private final Map<Integer, Place> places = new HashMap<>();

    private record Place(double east, double north) {}

    /** Degrees, unless some place is off the globe: then all are a drawing's. NaN is no place. */
    public void place(int bus, double east, double north) {
        if (Double.isFinite(east) && Double.isFinite(north)) {
            places.put(bus, new Place(east, north));
        }
    }

    void nameBus(int bus, String name) {
        busNames.put(bus, name);
    }

    void nameLine(int row, String name) {
        lineNames.put(row, name);
    }

    /** The text of each table that says something, by the name of its file, which is also set among the keys. */
    Map<String, String> tables(Keys study) {
        Map<String, String> tables = new LinkedHashMap<>();
        if (!places.isEmpty() || !busNames.values().stream().allMatch(String::isEmpty)) {
            boolean isGlobe = places.values().stream()
                    .allMatch(place -> Math.abs(place.east()) <= 180 && Math.abs(place.north()) <= 90);
            String axes = places.isEmpty() ? "" : isGlobe ? ",longitude,latitude" : ",x,y";
            study.section("map").set("buses", BUS_FILE);
            tables.put(BUS_FILE, table("bus,name" + axes, busNames, this::coordinates));
        }
        if (!lineNames.values().stream().allMatch(String::isEmpty)) {
            study.section("map").set("lines", LINE_FILE);
            tables.put(LINE_FILE, table("line,name", lineNames, row -> List.of()));
        }
        return tables;
    }

    private List<String> coordinates(int bus) {
        Place place = places.get(bus);
        if (place == null) {
            return places.isEmpty() ? List.of() : List.of("", "");
        }
        return List.of(Decimals.of(place.east()), Decimals.of(place.north()));
    }

    private static String table(String header, Map<Integer, String> names, IntFunction<List<String>> otherCells) {
        StringBuilder text = new StringBuilder(header + "\n");
        CsvWriter csv = new CsvWriter(text);
        names.forEach((number, name) ->
                csv.integer(number).text(StudyText.oneLine(name)).row(otherCells.apply(number)));
        return text.toString();
    }
}

package io.windlass.report.map;

import io.windlass.event.RunDescription;
import io.windlass.input.Words;
import io.windlass.output.Numbers;
import io.windlass.report.page.GridMap;
import io.windlass.report.page.GridMap.Flag;
import io.windlass.report.page.Page;
import io.windlass.report.results.DisturbanceWords;
import io.windlass.report.results.ElementIndex;
import io.windlass.report.results.ResultRow;
import io.windlass.report.results.RunFiles;
import io.windlass.report.results.RunNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The map of the grid, with prices and flows through time. */
public final class MapSection {
    /** The names and places of more would leave no room for their values. */
    private static final int MOST_BUSES = 15_000;

    private static final int MOST_PLANTS_NAMED = 5;

    /** Labels of columns of {@code system.csv}. */
    private static final List<Map.Entry<String, String>> READINGS = List.of(
            Map.entry("Demand", "demand_mw"),
            Map.entry("Units", "generation_mw"),
            Map.entry("Wind used", "wind_used_mw"),
            Map.entry("Solar used", "solar_used_mw"),
            Map.entry("Stores discharging", "discharge_mw"),
            Map.entry("Stores charging", "charge_mw"),
            Map.entry("Demand raised", "more_mw"),
            Map.entry("Demand lowered", "less_mw"),
            Map.entry("Wind spilled", "spill_mw"),
            Map.entry("Solar spilled", "solar_spill_mw"),
            Map.entry("Load shed", "shed_mw"),
            Map.entry("Surplus", "surplus_mw"),
            Map.entry("Reserve short", "reserve_short_mw"));

    private final RunFiles files;
    private final RunDescription run;
    private final RunNames names;
    private final RunFiles.Columns system;
    private final Map<Integer, Integer> indexOfBus = new HashMap<>();
    private final ElementIndex lines;
    /** The intervals that the map holds. */
    private final int[] intervals;
    /** For each interval its index among those, or −1. */
    private final int[] timeOf;

    private MapSection(RunFiles files, RunFiles.Columns system) {
        this.files = files;
        this.system = system;
        run = files.run();
        names = new RunNames(run);
        run.buses().forEach(bus -> indexOfBus.put(bus, indexOfBus.size()));
        lines = ElementIndex.ofLines(run);
        int settled = files.summary().intervals();
        int times = Math.min(
                settled,
                GridMap.mostTimes(
                        run.buses().size() + run.lines().size() + run.links().size()));
        intervals = IntStream.range(0, times)
                .map(time -> tightest((int) ((long) time * settled / times), (int) ((time + 1L) * settled / times)))
                .toArray();
        timeOf = new int[settled];
        Arrays.fill(timeOf, -1);
        IntStream.range(0, times).forEach(time -> timeOf[intervals[time]] = time);
    }

    public static boolean hasMap(RunDescription run) {
        return run.buses().size() > 1 && run.buses().size() <= MOST_BUSES;
    }

    public static void addTo(Page page, RunFiles files, RunFiles.Columns system) throws IOException {
        if (hasMap(files.run())) {
            page.section("Map").add(new MapSection(files, system).map());
        } else if (files.run().buses().size() > MOST_BUSES) {
            page.section("Map").paragraph("A grid of more than " + Words.count(MOST_BUSES, "bus") + " is not drawn.");
        }
    }

    /** The interval with the most shed and surplus; failing that the widest spread of prices, and then the highest loading. */
    private int tightest(int from, int to) {
        return IntStream.range(from, to)
                .boxed()
                .max(Comparator.<Integer>comparingLong(
                                k -> Math.round(system.get("shed_mw")[k] + system.get("surplus_mw")[k]))
                        .thenComparingLong(k -> Math.round(system.get("price_max")[k] - system.get("price_min")[k]))
                        .thenComparingDouble(k -> system.get("max_loading")[k]))
                .orElseThrow();
    }

    private GridMap map() throws IOException {
        BusPlaces places = new BusPlaces(run, indexOfBus);
        GridMap map =
                new GridMap("Prices and flows", files.timeAxis(), held(files.epochSeconds()), nodes(places), edges());
        addBuses(map);
        addLines(map);
        READINGS.stream()
                .filter(reading -> system.names().contains(reading.getValue()))
                .forEach(reading -> map.reading(reading.getKey(), held(system.get(reading.getValue()))));
        boolean isFinished = files.summary().finished();
        String chosen = intervals.length == timeOf.length
                ? ""
                : " The slider holds %s of %s intervals: the tightest of each stretch."
                        .formatted(Numbers.grouped(intervals.length, 0), Numbers.grouped(timeOf.length, 0));
        return map.openingAt(isFinished ? Math.max(0, timeOf[tightest(0, timeOf.length)]) : intervals.length - 1)
                .note((isFinished ? "It opens at the run's tightest interval. " : "") + places.note()
                        + " A larger dot has more load and plant." + chosen);
    }

    private double[] held(double[] byInterval) {
        return Arrays.stream(intervals)
                .mapToDouble(interval -> byInterval[interval])
                .toArray();
    }

    private List<GridMap.Node> nodes(BusPlaces places) throws IOException {
        record Plant(int bus, String name, double mw) {}
        Map<Integer, List<Plant>> plants = Stream.of(
                        run.generators().stream()
                                .map(unit -> new Plant(unit.bus(), names.unit(unit.generator()), unit.maxMw())),
                        run.farms().stream()
                                .map(farm -> new Plant(farm.bus(), "wind farm " + farm.name(), farm.capacityMw())),
                        run.solarFarms().stream()
                                .map(farm -> new Plant(farm.bus(), "solar farm " + farm.name(), farm.capacityMw())))
                .flatMap(kind -> kind)
                .sorted(Comparator.comparingDouble(Plant::mw).reversed())
                .collect(Collectors.groupingBy(Plant::bus));
        double[] peakMw = new double[run.buses().size()];
        ElementIndex buses = ElementIndex.ofBuses(run);
        files.forEachRow("buses.csv", (row, interval) -> {
            int bus = buses.indexOf(row);
            peakMw[bus] = Math.max(peakMw[bus], row.number("demand_mw"));
        });
        List<GridMap.Node> nodes = new ArrayList<>();
        for (int number : run.buses()) {
            int bus = nodes.size();
            List<Plant> here = plants.getOrDefault(number, List.of());
            List<String> details = new ArrayList<>();
            if (peakMw[bus] > 0) {
                details.add("Demand of up to " + Numbers.amount(peakMw[bus]) + " MW");
            }
            here.stream()
                    .limit(MOST_PLANTS_NAMED)
                    .forEach(plant -> details.add(plant.name() + ", " + Numbers.amount(plant.mw()) + " MW"));
            if (here.size() > MOST_PLANTS_NAMED) {
                details.add("and " + (here.size() - MOST_PLANTS_NAMED) + " more");
            }
            run.storage().stream()
                    .filter(store -> store.bus() == number)
                    .forEach(store ->
                            details.add("store " + store.name() + ", " + Numbers.amount(store.energyMwh()) + " MWh"));
            double sizeMw = peakMw[bus]
                    + here.stream()
                            .mapToDouble(plant -> Math.max(0, plant.mw()))
                            .sum();
            nodes.add(new GridMap.Node(
                    names.shortBus(number),
                    names.bus(number),
                    String.join("\n", details),
                    places.of(bus)[0],
                    places.of(bus)[1],
                    sizeMw));
        }
        return nodes;
    }

    /** The lines, and then the links. */
    private List<GridMap.Edge> edges() {
        return Stream.concat(
                        run.lines().stream()
                                .map(line -> new GridMap.Edge(
                                        names.line(line.line()),
                                        indexOfBus.getOrDefault(line.fromBus(), 0),
                                        indexOfBus.getOrDefault(line.toBus(), 0),
                                        Objects.requireNonNullElse(line.ratingMw(), Double.NaN),
                                        false)),
                        run.links().stream()
                                .map(link -> new GridMap.Edge(
                                        "link " + link.name(),
                                        indexOfBus.getOrDefault(link.fromBus(), 0),
                                        indexOfBus.getOrDefault(link.toBus(), 0),
                                        Double.NaN,
                                        true)))
                .toList();
    }

    private void addBuses(GridMap map) throws IOException {
        ElementIndex buses = ElementIndex.ofBuses(run);
        forEachHeldRow("buses.csv", (row, time) -> map.price(time, buses.indexOf(row), row.number("price")));
        forEachHeldRow("shortfalls.csv", (row, time) -> {
            if (!row.text("kind").equals("spill")) {
                map.flagNode(time, buses.indexOf(row), row.text("kind").equals("shed") ? Flag.SHED : Flag.SURPLUS);
            }
        });
    }

    private void addLines(GridMap map) throws IOException {
        forEachHeldRow("lines.csv", (row, time) -> map.flow(time, lines.indexOf(row), row.number("flow_mw")));
        ElementIndex links = ElementIndex.ofLinks(run);
        int firstLink = run.lines().size();
        if (!run.links().isEmpty()) {
            forEachHeldRow(
                    "links.csv",
                    (row, time) -> map.flow(
                            time,
                            firstLink + links.indexOf(row),
                            row.number("forward_mw") - row.number("backward_mw")));
        }
        if (files.has("outages.csv")) {
            forEachHeldRow("outages.csv", (row, time) -> {
                if (row.text("status").equals("binding")) {
                    map.flagEdge(time, lines.indexOf(row), Flag.SECURITY);
                }
            });
        }
        for (DisturbanceWords words : DisturbanceWords.of(run)) {
            RunDescription.Disturbed loss = words.disturbance();
            boolean isOfLinks = loss.kind().equals("linkLoss");
            if (isOfLinks || loss.kind().equals("lineLoss")) {
                loss.elements().stream()
                        .flatMap(name -> (isOfLinks ? links : lines).find(name).stream())
                        .forEach(edge -> flagLost(map, edge + (isOfLinks ? firstLink : 0), loss));
            }
        }
    }

    private void flagLost(GridMap map, int edge, RunDescription.Disturbed loss) {
        for (int time = 0; time < intervals.length; time++) {
            if (loss.first() <= intervals[time] && intervals[time] <= loss.last()) {
                map.flagEdge(time, edge, Flag.LOST);
            }
        }
    }

    private void forEachHeldRow(String file, ObjIntConsumer<ResultRow> visitor) throws IOException {
        files.forEachRow(file, (row, interval) -> {
            if (timeOf[interval] >= 0) {
                visitor.accept(row, timeOf[interval]);
            }
        });
    }
}

package io.windlass.solver.structured;

import io.windlass.grid.DcNetwork;
import io.windlass.model.Horizon;
import io.windlass.study.Period;
import io.windlass.study.ResponseTerms;
import io.windlass.study.UnitTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** The second stage of a span, as rows and columns, each at its starting point. */
final class SlabModel {
    /** A scenario less likely than this share of the mean starts as if it were that likely, or it would block steps. */
    private static final double LEAST_START_SHARE = 0.01;

    final Span span;
    final double[] blockWeight;
    /** The shared sites: buses, and flexible loads, which can have a row of their own. */
    final List<Site> sites = new ArrayList<>();
    /** The islands' balances come first. */
    final List<Row> rows = new ArrayList<>();

    final PlantLanes[] plants;
    final LoadLanes[] loads;
    /** All columns but those of plants and flexible loads. The collections below say what they are. */
    final List<Column> columns = new ArrayList<>();

    final List<Column> spill = new ArrayList<>();
    final List<Column> elastic = new ArrayList<>();
    final Map<Integer, Column> shedAtBus = new TreeMap<>();
    final Map<Integer, Column> surplusAtBus = new TreeMap<>();
    final Map<Integer, MonitoredLine> lines = new TreeMap<>();

    /** The column is the flow plus the rating. */
    record MonitoredLine(Row row, Column flow, List<Column> elastic) {}

    private final Problem problem;
    private final Horizon horizon;
    private final DcNetwork network;
    private final List<Integer> busOfSite = new ArrayList<>();
    private final int[] siteOfBus;
    private final double[] startProduct;
    private final boolean hasShortfall;
    private int inequalityCount;

    SlabModel(Problem problem, Span span, Scope scope) {
        this.problem = problem;
        this.span = span;
        hasShortfall = scope.hasShortfall;
        horizon = problem.horizon;
        network = horizon.network(span.firstPeriod());
        blockWeight = new double[span.laneCount()];
        Arrays.setAll(blockWeight, lane -> horizon.weight(span.firstBlock() + lane));
        startProduct = new double[span.laneCount()];
        double leastStartWeight = LEAST_START_SHARE / horizon.scenarioCount();
        Arrays.setAll(startProduct, lane -> problem.startProduct * Math.max(blockWeight[lane], leastStartWeight));
        siteOfBus = new int[horizon.busCount()];
        Arrays.fill(siteOfBus, -1);

        double[] scratch = new double[span.laneCount()];
        plants = new PlantLanes[problem.fleet.size()];
        Arrays.setAll(plants, plant -> addRegulation(plant, scratch)); // (3), (7)
        loads = new LoadLanes[horizon.flexibleLoadCount()];
        Arrays.setAll(loads, this::addResponse); // (4), (5)
        for (int farm = 0; farm < horizon.farms().size(); farm++) {
            addSpill(farm); // (10)
        }
        if (scope.hasShortfall) {
            addShedAndSurplus();
        }
        for (int island = 0; island < network.islandCount(); island++) {
            addBalance(island); // (1)
        }
        for (int load = 0; load < loads.length; load++) {
            if (scope.limitsShed[load]) {
                addShedLimit(load);
            }
        }
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            for (int line = 0; line < scope.monitored[t].length; line++) {
                if (scope.monitored[t][line]) {
                    monitor(line, t, 1, lane -> startProduct[lane]); // (2), (9)
                }
            }
        }
    }

    int inequalityCount() {
        return inequalityCount;
    }

    private int siteAt(int bus) {
        if (siteOfBus[bus] < 0) {
            siteOfBus[bus] = addSite(bus);
        }
        return siteOfBus[bus];
    }

    private int addSite(int bus) {
        sites.add(new Site(span.laneCount()));
        busOfSite.add(bus);
        return sites.size() - 1;
    }

    private Column addColumn(Site site, double sign, Column.Limit limit) {
        Column column = new Column(site, sign, limit);
        columns.add(column);
        return column;
    }

    private void startHalfway(Column column, int t, double limitMw, double price) {
        for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
            inequalityCount += column.start(lane, limitMw / 2, limitMw, blockWeight[lane] * price, startProduct[lane]);
        }
    }

    /** Where its dual equals its cost. */
    private void startUnlimited(Column column, int lane, double price, double product) {
        double cost = blockWeight[lane] * price;
        double startMw =
                product / Math.max(cost, Problem.LEAST_START_PRICE * startProduct[lane] / problem.startProduct);
        inequalityCount += column.start(lane, startMw, Double.POSITIVE_INFINITY, cost, product);
    }

    private PlantLanes addRegulation(int index, double[] scratch) {
        Fleet.Plant plant = problem.fleet.plant(index);
        int site = siteAt(plant.bus());
        PlantLanes lanes = new PlantLanes(index, site, sites.get(site), span, problem.setpoints, scratch);
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            UnitTerms unit = horizon.unit(t, plant.generator());
            double setpointMw = problem.setpoints.mw[problem.setpoints.lane(t, index)];
            int count = plant.count();
            double rangeMw = count * (unit.maxMw() - unit.minMw());
            double upMw = Math.min(count * unit.upLimitMw(), 2 * rangeMw);
            double downMw = Math.min(count * unit.downLimitMw(), 2 * rangeMw);
            startRegulation(lanes.up, t, upMw, count * unit.maxMw() - setpointMw, unit.upPrice());
            startRegulation(lanes.down, t, downMw, setpointMw - count * unit.minMw(), unit.downPrice());
        }
        return lanes;
    }

    /** Starts inside both (3) and (7). */
    private void startRegulation(Regulation column, int t, double limitMw, double headroomMw, double price) {
        double startMw = Math.min(limitMw, headroomMw) / 2;
        if (startMw <= Column.TIGHT_MW / 2) {
            return;
        }
        for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
            inequalityCount += 1 + column.start(lane, startMw, limitMw, blockWeight[lane] * price, startProduct[lane]);
            column.headroom.start(lane, headroomMw - startMw, startProduct[lane]);
        }
    }

    private LoadLanes addResponse(int load) {
        int site = addSite(horizon.response(0, load).bus());
        LoadLanes lanes = new LoadLanes(load, site, sites.get(site), span, problem.windows);
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            if (!problem.windows.isForced(load, t)) {
                ResponseTerms terms = horizon.response(t, load);
                startHalfway(lanes.more, t, terms.moreLimitMw(), terms.morePrice());
                startHalfway(lanes.less, t, terms.lessLimitMw(), terms.lessPrice());
            }
        }
        return lanes;
    }

    private void addSpill(int farm) {
        Column column = addColumn(sites.get(siteAt(horizon.farms().get(farm).bus())), -1, Column.Limit.FINITE);
        spill.add(column);
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            double price = horizon.period(t).spillPrice()[farm];
            for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
                double windMw = horizon.windMw(span.firstBlock() + lane)[farm];
                inequalityCount +=
                        column.start(lane, windMw / 2, windMw, blockWeight[lane] * price, startProduct[lane]);
            }
        }
    }

    /** A flexible load may shed its highest demand. The row of {@link #addShedLimit} makes that exact. */
    private void addShedAndSurplus() {
        int[] loadAtBus = new int[horizon.busCount()];
        Arrays.fill(loadAtBus, -1);
        for (int load = 0; load < loads.length; load++) {
            loadAtBus[horizon.response(0, load).bus()] = load;
        }
        for (int index = 0; index < loadAtBus.length; index++) {
            int load = loadAtBus[index];
            for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
                Period period = horizon.period(t);
                if (period.demandMw()[index] > 0) {
                    Column shed = shedAtBus.computeIfAbsent(index, bus -> {
                        Site site = sites.get(load < 0 ? siteAt(bus) : loads[load].siteIndex);
                        return addColumn(site, 1, Column.Limit.FINITE);
                    });
                    double moreMw = load < 0 ? 0 : horizon.response(t, load).moreLimitMw();
                    startHalfway(shed, t, period.demandMw()[index] + moreMw, period.shedPrice());
                }
                if (horizon.allowsSurplus(index)) {
                    Column surplus = surplusAtBus.computeIfAbsent(
                            index, bus -> addColumn(sites.get(siteAt(bus)), -1, Column.Limit.NONE));
                    for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
                        startUnlimited(surplus, lane, period.surplusPrice(), startProduct[lane]);
                    }
                }
            }
        }
    }

    private void addBalance(int island) {
        double[] inIsland = new double[horizon.busCount()];
        Arrays.setAll(inIsland, bus -> network.islandOf(bus) == island ? 1 : 0);
        Row row = addGridRow(inIsland);
        List<Column> slack = addElastic(row);
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            switchOn(row, t, inIsland, 0);
            startElastic(slack, t, lane -> startProduct[lane]);
        }
    }

    /** {@code shed + less − more + served = demand}, with {@code served ≥ 0}. */
    private void addShedLimit(int load) {
        double[] factors = new double[sites.size()];
        factors[loads[load].siteIndex] = 1;
        Row row = new Row(factors, span.laneCount());
        rows.add(row);
        Column served = addColumn(row.own, 1, Column.Limit.FINITE);
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            ResponseTerms terms = horizon.response(t, load);
            double demandMw = horizon.period(t).demandMw()[terms.bus()];
            if (demandMw > Column.TIGHT_MW) {
                Arrays.fill(row.live, span.firstLane(t), span.firstLane(t + 1), 1);
                double requiredMw = demandMw - problem.windows.forcedMw(load, t);
                Arrays.fill(row.requiredMw, span.firstLane(t), span.firstLane(t + 1), requiredMw);
                startHalfway(served, t, 2 * (demandMw + terms.moreLimitMw()), 0);
            }
        }
    }

    /**
     * Gives a line a row in one more period. Its flow starts at what the sites last summed to, but at least the share
     * {@code margin} of the rating away from either limit.
     */
    void monitor(int index, int t, double margin, IntToDoubleFunction productOfLane) {
        double[] shiftFactors = network.shiftFactors(index);
        MonitoredLine line = lines.computeIfAbsent(index, key -> {
            Row row = addGridRow(shiftFactors);
            return new MonitoredLine(row, addColumn(row.own, -1, Column.Limit.FINITE), addElastic(row));
        });
        double ratingMw = horizon.grid().lines().get(index).ratingMw();
        switchOn(line.row, t, shiftFactors, network.idleFlowMw(index) + ratingMw);
        for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
            double startMw = -line.row.requiredMw[lane];
            for (int site = 0; margin < 1 && site < sites.size(); site++) {
                startMw += line.row.factors[site] * sites.get(site).sumMw[lane];
            }
            startMw = Math.max(margin * ratingMw, Math.min(startMw, (2 - margin) * ratingMw));
            inequalityCount += line.flow.start(lane, startMw, 2 * ratingMw, 0, productOfLane.applyAsDouble(lane));
        }
        startElastic(line.elastic, t, productOfLane);
    }

    private Row addGridRow(double[] byBus) {
        double[] factors = new double[sites.size()];
        Arrays.setAll(factors, site -> byBus[busOfSite.get(site)]);
        Row row = new Row(factors, span.laneCount());
        rows.add(row);
        return row;
    }

    /** Moves all that no column carries to the right-hand side: demand, fixed units, forced response and wind. */
    private void switchOn(Row row, int t, double[] byBus, double offsetMw) {
        double[] fixedMw = problem.fixedInjectionMw(t);
        double fixedPartMw = offsetMw;
        for (int bus = 0; bus < byBus.length; bus++) {
            fixedPartMw += byBus[bus] * fixedMw[bus];
        }
        for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
            double[] windMw = horizon.windMw(span.firstBlock() + lane);
            row.live[lane] = 1;
            row.requiredMw[lane] = -fixedPartMw;
            for (int farm = 0; farm < windMw.length; farm++) {
                row.requiredMw[lane] -= byBus[horizon.farms().get(farm).bus()] * windMw[farm];
            }
        }
    }

    private List<Column> addElastic(Row row) {
        if (hasShortfall) {
            return List.of();
        }
        List<Column> pair =
                List.of(addColumn(row.own, 1, Column.Limit.NONE), addColumn(row.own, -1, Column.Limit.NONE));
        elastic.addAll(pair);
        return pair;
    }

    private void startElastic(List<Column> pair, int t, IntToDoubleFunction productOfLane) {
        for (Column column : pair) {
            for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
                startUnlimited(column, lane, problem.elasticPrice, productOfLane.applyAsDouble(lane));
            }
        }
    }
}

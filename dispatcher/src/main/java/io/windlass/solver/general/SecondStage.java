package io.windlass.solver.general;

import io.windlass.model.ConservationWindow;
import io.windlass.model.Decisions;
import io.windlass.model.Horizon;
import io.windlass.solver.general.lp.LinearProgram;
import io.windlass.solver.general.lp.LpSolution;
import io.windlass.study.Period;
import io.windlass.study.ResponseTerms;
import io.windlass.study.UnitTerms;
import java.util.Arrays;

/** The recourse of every block. Spill and demand response are there from the start; the rest is added on request. */
final class SecondStage {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    final BlockColumns up;
    final BlockColumns down;
    final BlockColumns shed;
    final BlockColumns surplus;
    private final BlockColumns spill;
    private final BlockColumns more;
    private final BlockColumns less;
    private final Horizon horizon;
    private final LinearProgram lp;
    private final Names names;
    private final FirstStage firstStage;
    private final NetworkRows network;
    private final int[][] windowRows;

    SecondStage(Horizon horizon, LinearProgram lp, Names names, FirstStage firstStage, NetworkRows network) {
        this.horizon = horizon;
        this.lp = lp;
        this.names = names;
        this.firstStage = firstStage;
        this.network = network;
        int blocks = horizon.blockCount();
        up = new BlockColumns(horizon.generatorCount(), blocks);
        down = new BlockColumns(horizon.generatorCount(), blocks);
        shed = new BlockColumns(horizon.busCount(), blocks);
        surplus = new BlockColumns(horizon.busCount(), blocks);
        spill = new BlockColumns(horizon.farms().size(), blocks);
        more = new BlockColumns(horizon.flexibleLoadCount(), blocks);
        less = new BlockColumns(horizon.flexibleLoadCount(), blocks);
        for (int block = 0; block < blocks; block++) {
            addSpill(block);
            addResponse(block);
        }
        windowRows = horizon.windows().stream().map(this::conserveDemand).toArray(int[][]::new);
    }

    /** (10) */
    private void addSpill(int block) {
        for (int farm = 0; farm < horizon.farms().size(); farm++) {
            int bus = horizon.farms().get(farm).bus();
            double windMw = horizon.windMw(block)[farm];
            double price = period(block).spillPrice()[farm];
            spill.put(farm, block, inject(names.farm("spill", farm, block), bus, block, -1, windMw, price));
        }
    }

    /** (4, 5) */
    private void addResponse(int block) {
        for (int load = 0; load < horizon.flexibleLoadCount(); load++) {
            ResponseTerms terms = period(block).responses().get(load);
            int bus = terms.bus();
            String moreName = names.bus("more", bus, block);
            String lessName = names.bus("less", bus, block);
            more.put(load, block, inject(moreName, bus, block, -1, terms.moreLimitMw(), terms.morePrice()));
            less.put(load, block, inject(lessName, bus, block, 1, terms.lessLimitMw(), terms.lessPrice()));
        }
    }

    /** (6) */
    private int[] conserveDemand(ConservationWindow window) {
        int bus = horizon.response(0, window.load()).bus();
        int[] rows = new int[horizon.scenarioCount()];
        for (int s = 0; s < rows.length; s++) {
            rows[s] = lp.addRow(names.window(bus, window.firstPeriod(), s), window.shiftedMw(), window.shiftedMw());
            for (int t = window.firstPeriod(); t < window.endPeriod(); t++) {
                lp.put(rows[s], less.get(window.load(), horizon.block(s, t)), 1);
                lp.put(rows[s], more.get(window.load(), horizon.block(s, t)), -1);
            }
        }
        return rows;
    }

    /** (3) and (7) as the paper writes them. */
    void addRegulation(int g, int block) {
        UnitTerms unit = period(block).units().get(g);
        int row = limitOutput(g, block, unit.minMw(), unit.maxMw());
        lp.put(row, addUpColumn(g, block, unit.upLimitMw()), 1);
        lp.put(row, addDownColumn(g, block, unit.downLimitMw()), -1);
    }

    /** (3) and {@code p + up ≤ Pmax}, which with its twin equals (7) since {@code C⁺ + C⁻ > 0}. */
    void addUp(int g, int block) {
        int t = horizon.periodOf(block);
        UnitTerms unit = horizon.unit(t, g);
        double limitMw = Math.min(unit.upLimitMw(), unit.maxMw() - horizon.lowestSetpointMw(t, g));
        int column = addUpColumn(g, block, limitMw);
        if (limitMw > unit.maxMw() - horizon.highestSetpointMw(t, g)) {
            lp.put(limitOutput(g, block, -INFINITY, unit.maxMw()), column, 1);
        }
    }

    /** (3) and {@code p − down ≥ Pmin}. */
    void addDown(int g, int block) {
        int t = horizon.periodOf(block);
        UnitTerms unit = horizon.unit(t, g);
        double limitMw = Math.min(unit.downLimitMw(), horizon.highestSetpointMw(t, g) - unit.minMw());
        int column = addDownColumn(g, block, limitMw);
        if (limitMw > horizon.lowestSetpointMw(t, g) - unit.minMw()) {
            lp.put(limitOutput(g, block, unit.minMw(), INFINITY), column, -1);
        }
    }

    private int addUpColumn(int g, int block, double limitMw) {
        double price = period(block).units().get(g).upPrice();
        up.put(g, block, inject(names.unit("up", g, block), busOf(g), block, 1, limitMw, price));
        return up.get(g, block);
    }

    private int addDownColumn(int g, int block, double limitMw) {
        double price = period(block).units().get(g).downPrice();
        down.put(g, block, inject(names.unit("down", g, block), busOf(g), block, -1, limitMw, price));
        return down.get(g, block);
    }

    private int limitOutput(int g, int block, double lowMw, double highMw) {
        int row = lp.addRow(names.unit("output", g, block), lowMw, highMw);
        lp.put(row, firstStage.column(horizon.periodOf(block), g), 1);
        return row;
    }

    /** At most the demand after response, which must be positive. */
    void addShed(int bus, int block) {
        Period period = period(block);
        double demandMw = period.demandMw()[bus];
        int load = period.responses().size() - 1;
        while (load >= 0 && period.responses().get(load).bus() != bus) {
            load--;
        }
        double limitMw =
                load < 0 ? demandMw : demandMw + period.responses().get(load).moreLimitMw();
        shed.put(bus, block, inject(names.bus("shed", bus, block), bus, block, 1, limitMw, period.shedPrice()));
        if (load >= 0) {
            int row = lp.addRow(names.bus("served", bus, block), -INFINITY, demandMw);
            lp.put(row, shed.get(bus, block), 1);
            lp.put(row, less.get(load, block), 1);
            lp.put(row, more.get(load, block), -1);
        }
    }

    void addSurplus(int bus, int block) {
        double price = period(block).surplusPrice();
        surplus.put(bus, block, inject(names.bus("surplus", bus, block), bus, block, -1, INFINITY, price));
    }

    private int inject(String name, int bus, int block, double sign, double limitMw, double price) {
        int column = lp.addColumn(name, 0, limitMw, horizon.weight(block) * price);
        network.connect(column, bus, block, sign);
        return column;
    }

    private Period period(int block) {
        return horizon.period(horizon.periodOf(block));
    }

    private int busOf(int g) {
        return horizon.grid().generators().get(g).bus();
    }

    Decisions decisions(LpSolution solution) {
        return new Decisions(
                firstStage.setpointsMw(solution),
                up.valuesMw(solution),
                down.valuesMw(solution),
                spill.valuesMw(solution),
                more.valuesMw(solution),
                less.valuesMw(solution),
                shed.valuesMw(solution),
                surplus.valuesMw(solution));
    }

    double[][] windowDuals(LpSolution solution) {
        return Arrays.stream(windowRows)
                .map(rows -> Arrays.stream(rows)
                        .mapToDouble(row -> solution.duals()[row])
                        .toArray())
                .toArray(double[][]::new);
    }
}

package io.windlass.solver.structured;

import io.windlass.grid.DcNetwork;
import io.windlass.model.ConservationWindow;
import io.windlass.model.Duals;
import io.windlass.model.Horizon;
import io.windlass.study.Period;
import io.windlass.study.ResponseTerms;
import java.util.Arrays;
import java.util.TreeSet;

/** Reads an iterate's duals, and supplies those of the rows that were left out. */
final class DualReader {
    private final Problem problem;
    private final Horizon horizon;

    DualReader(Problem problem) {
        this.problem = problem;
        horizon = problem.horizon;
    }

    Duals read() {
        int islands = 0;
        TreeSet<Integer> monitored = new TreeSet<>();
        for (SlabModel slab : problem.slabs) {
            islands = Math.max(islands, horizon.network(slab.span.firstPeriod()).islandCount());
            monitored.addAll(slab.lines.keySet());
        }
        int[] lines = monitored.stream().mapToInt(Integer::intValue).toArray();
        double[][] balance = new double[islands][horizon.blockCount()];
        double[][] flow = new double[lines.length][horizon.blockCount()];
        for (SlabModel slab : problem.slabs) {
            for (int island = 0;
                    island < horizon.network(slab.span.firstPeriod()).islandCount();
                    island++) {
                copy(slab, slab.rows.get(island), balance[island]);
            }
            slab.lines.forEach((index, line) -> copy(slab, line.row(), flow[Arrays.binarySearch(lines, index)]));
            if (!slab.shedAtBus.isEmpty()) {
                for (int t = slab.span.firstPeriod(); t < slab.span.endPeriod(); t++) {
                    priceDarkIslands(t, balance);
                }
            }
        }
        double[][] window = new double[horizon.windows().size()][];
        Duals duals = new Duals(balance, lines, flow, window, ramps());
        Arrays.setAll(window, index -> windowDuals(horizon.windows().get(index), duals));
        return duals;
    }

    private static void copy(SlabModel slab, Row row, double[] byBlock) {
        System.arraycopy(row.own.value, 0, byBlock, slab.span.firstBlock(), slab.span.laneCount());
    }

    /** An island with no supply sheds all its load, and any dual from the shed price up is optimal. This takes that. */
    private void priceDarkIslands(int t, double[][] balance) {
        DcNetwork network = horizon.network(t);
        Period period = horizon.period(t);
        boolean[] isSupplied = new boolean[network.islandCount()];
        for (int g = 0; g < horizon.generatorCount(); g++) {
            isSupplied[network.islandOf(horizon.grid().generators().get(g).bus())] |=
                    horizon.unit(t, g).maxMw() > 0;
        }
        for (int bus = 0; bus < horizon.busCount(); bus++) {
            isSupplied[network.islandOf(bus)] |= period.demandMw()[bus] < 0 || period.shuntMw()[bus] != 0;
        }
        for (int block = horizon.firstBlock(t); block < horizon.firstBlock(t + 1); block++) {
            boolean[] isLit = isSupplied.clone();
            for (int farm = 0; farm < horizon.farms().size(); farm++) {
                isLit[network.islandOf(horizon.farms().get(farm).bus())] |= horizon.windMw(block)[farm] > 0;
            }
            for (int island = 0; island < isLit.length; island++) {
                if (!isLit[island]) {
                    balance[island][block] = horizon.weight(block) * period.shedPrice();
                }
            }
        }
    }

    private double[][] ramps() {
        double[][] ramp = new double[horizon.periodCount()][horizon.generatorCount()];
        for (int t = 1; t < ramp.length; t++) {
            for (int g = 0; g < horizon.generatorCount(); g++) {
                int plant = problem.fleet.plantOf(g);
                ramp[t][g] = plant < 0 ? 0 : problem.setpoints.ramps.dual(problem.setpoints.lane(t, plant));
            }
        }
        return ramp;
    }

    private double[] windowDuals(ConservationWindow window, Duals duals) {
        int scenarios = horizon.scenarioCount();
        int index = problem.windows.windowAt(window.load(), window.firstPeriod());
        if (index >= 0) {
            return Arrays.copyOfRange(problem.windows.dual, index * scenarios, (index + 1) * scenarios);
        }
        double[] forced = new double[scenarios];
        double sign = repaymentSign(window);
        double[] busDuals =
                duals.atBus(horizon, horizon.response(0, window.load()).bus());
        if (problem.windows.endsWithSharedBlock(window)) {
            forced[0] = breakEven(window, 0, 0, sign, busDuals);
            return forced;
        }
        // The least duals at which the forced response pays in every block.
        Arrays.fill(forced, -sign * Double.MAX_VALUE);
        int firstOwn = horizon.isBalancing() ? Math.max(1, window.firstPeriod()) : window.firstPeriod();
        for (int s = 0; s < scenarios; s++) {
            for (int t = firstOwn; t < window.endPeriod(); t++) {
                forced[s] = sign
                        * Math.max(sign * forced[s], sign * breakEven(window, t, horizon.block(s, t), sign, busDuals));
            }
        }
        if (firstOwn > window.firstPeriod()) {
            double missing = breakEven(window, 0, 0, sign, busDuals)
                    - Arrays.stream(forced).sum();
            forced[0] += sign * Math.max(0, sign * missing);
        }
        return forced;
    }

    /** +1 where the load is held at {@code less}, and −1 at {@code more}. A debt of 0 holds it where it has no room. */
    private double repaymentSign(ConservationWindow window) {
        double lessRoomMw = problem.windows.roomMw(window, window.firstPeriod(), 1);
        if (window.shiftedMw() >= lessRoomMw - Column.TIGHT_MW) {
            return 1;
        }
        return window.shiftedMw() > 0 && problem.windows.endsWithSharedBlock(window) ? 1 : -1;
    }

    /** The window dual at which {@code less}, or {@code more} for a negative sign, just covers its cost in a block. */
    private double breakEven(ConservationWindow window, int t, int block, double sign, double[] busDuals) {
        ResponseTerms terms = horizon.response(t, window.load());
        double weight = horizon.weight(block);
        double served = Math.min(busDuals[block], weight * horizon.period(t).shedPrice());
        return weight * (sign > 0 ? terms.lessPrice() : -terms.morePrice()) - served;
    }
}

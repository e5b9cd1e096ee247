package io.windlass.model;

import io.windlass.grid.DcNetwork;

/**
 * The duals of the rows that join variables. Each is the rise in the expected cost per hour for one more MW on the
 * row's right-hand side, so it includes its block's weight.
 *
 * @param balance {@code [island][block]}, for the rows "supply = demand"; islands are those of the block's period
 * @param lines the lines that have a row; the duals of all others are 0
 * @param flow {@code [position in lines][block]}, for "shift factors · injections = flow": negative at +rating
 * @param window {@code [position in the horizon's windows][scenario]}, for "Σ (less − more) = shifted"
 * @param ramp {@code [t][generator]}, for "p[t] − p[t − 1] = change": negative at the up-ramp; row 0 is 0
 */
public record Duals(double[][] balance, int[] lines, double[][] flow, double[][] window, double[][] ramp) {

    /** Each bus's price per MWh in a period: the dual of (1), summed over scenarios. */
    public double[] prices(Horizon horizon, int t) {
        DcNetwork network = horizon.network(t);
        double[] prices = new double[horizon.busCount()];
        for (int bus = 0; bus < prices.length; bus++) {
            prices[bus] = periodSum(horizon, t, balance[network.islandOf(bus)]);
        }
        for (int i = 0; i < lines.length; i++) {
            double dual = periodSum(horizon, t, flow[i]);
            double[] shiftFactors = network.shiftFactors(lines[i]);
            for (int bus = 0; bus < prices.length; bus++) {
                prices[bus] += dual * shiftFactors[bus];
            }
        }
        return prices;
    }

    /** The dual of (1) at one bus, by block. */
    public double[] atBus(Horizon horizon, int bus) {
        double[] duals = new double[horizon.blockCount()];
        for (int t = 0; t < horizon.periodCount(); t++) {
            DcNetwork network = horizon.network(t);
            int first = horizon.firstBlock(t);
            int end = horizon.firstBlock(t + 1);
            System.arraycopy(balance[network.islandOf(bus)], first, duals, first, end - first);
            for (int i = 0; i < lines.length; i++) {
                double shiftFactor = network.shiftFactors(lines[i])[bus];
                for (int block = first; block < end; block++) {
                    duals[block] += shiftFactor * flow[i][block];
                }
            }
        }
        return duals;
    }

    private static double periodSum(Horizon horizon, int t, double[] byBlock) {
        double sum = 0;
        for (int block = horizon.firstBlock(t); block < horizon.firstBlock(t + 1); block++) {
            sum += byBlock[block];
        }
        return sum;
    }
}

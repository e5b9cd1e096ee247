package io.windlass.solver.structured.coupling;

import io.windlass.model.Horizon;
import io.windlass.solver.kernel.Dense;
import io.windlass.solver.structured.linking.ChainRows;
import io.windlass.solver.structured.linking.SetpointStage;
import java.util.Arrays;

/** The left-hand sides of the {@link CouplingSystem}'s equations, found block by block with no matrix multiplied out. */
record CouplingProduct(SetpointStage firstStage, ChainRows chains, BlockTerms[] blocks) {
    /** Subtracts them, at the steps dp and dw, from the right-hand sides. */
    void subtract(double[] dp, double[] dw, double[] bySetpoint, double[] byChainRow) {
        int plants = firstStage.plantCount;
        double[] rampWeight = firstStage.rampWeight();
        for (int lane = 0; lane < dp.length; lane++) {
            bySetpoint[lane] -= firstStage.diagonal[lane] * dp[lane];
            if (lane >= plants) {
                bySetpoint[lane] += rampWeight[lane] * dp[lane - plants];
                bySetpoint[lane - plants] += rampWeight[lane] * dp[lane];
            }
        }
        Horizon horizon = chains.horizon;
        int scenarios = horizon.scenarioCount();
        double[] step = new double[plants + chains.strands().size()];
        for (int t = 0; t < horizon.periodCount(); t++) {
            System.arraycopy(dp, t * plants, step, 0, plants);
            int sharing = scenarios / horizon.blocksIn(t);
            for (int first = 0; first < scenarios; first += sharing) {
                Arrays.fill(step, plants, step.length, 0);
                for (int strand = 0; plants + strand < step.length; strand++) {
                    for (int s = first; s < Math.min(first + sharing, chains.copiesAt(strand, t)); s++) {
                        step[plants + strand] += dw[chains.rowAt(strand, t) * scenarios + s];
                    }
                }
                double[] product = ofBlock(blocks[horizon.block(first, t)], step);
                for (int plant = 0; plant < plants; plant++) {
                    bySetpoint[t * plants + plant] -= product[plant];
                }
                for (int strand = 0; plants + strand < step.length; strand++) {
                    for (int s = first; s < Math.min(first + sharing, chains.copiesAt(strand, t)); s++) {
                        byChainRow[chains.rowAt(strand, t) * scenarios + s] += product[plants + strand];
                    }
                }
            }
        }
    }

    /** {@code [C K]ᵀ [C K]} times the step, less θ times the strands' part of it. */
    private double[] ofBlock(BlockTerms block, double[] step) {
        int plants = firstStage.plantCount;
        double[] product = new double[step.length];
        for (double[] row : block.rows()) {
            Dense.addScaled(product, Dense.dot(row, step, 0, step.length), row, 0, step.length);
        }
        for (BlockTerms.Theta theta : block.thetas()) {
            product[plants + theta.strand()] -= block.lifted(theta) * step[plants + theta.other()];
        }
        return product;
    }
}

package io.windlass.solver.structured.coupling;

import io.windlass.solver.kernel.Dense;
import io.windlass.solver.kernel.Vectors;
import io.windlass.solver.structured.blocks.BlockBatch;
import io.windlass.solver.structured.columns.ColumnGroup;
import io.windlass.solver.structured.columns.Terminal;
import io.windlass.solver.structured.linking.ChainRows;
import io.windlass.solver.structured.linking.SetpointStage;
import io.windlass.solver.structured.scope.BlockSpan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Step 3, for one batch. Per block, {@code C = L⁻¹ · H · (what the set-points deliver)} and {@code K = L⁻¹ · H · (θ of the
 * strands)}. A period's block of A is its diagonal plus {@code Σ CᵀC}; a block adds {@code −CᵀK} to U and {@code θ − KᵀK} to E.
 */
public final class PeriodMatrices {
    /** How many rows of C are gathered before they are multiplied out. */
    private static final int GATHERED_ROWS = 48;

    private final SetpointStage stage;
    private final ChainRows chains;
    private final BlockBatch batch;
    private final BlockSpan span;
    private final int plants;
    private final int strands;

    /** The columns of {@code [C K]} are sums. Each layer has at most one part of each. */
    private final List<Layer> layers = new ArrayList<>();

    private final int[] liveRows;
    private final double[][] blockFactor;
    private final double[] scale;
    private final double[][] gathered;
    private final double[][] block;

    /** Indexed like the columns, of which only the strands' are used. */
    private final double[][] products;

    /** By strand, the other strands that share a group with it. */
    private final Neighbour[][] neighbours;

    private record Neighbour(int strand, double[] theta) {}

    /** H by row and column, and by column what multiplies it in each lane. */
    private record Layer(double[][] factors, double[][] scales) {}

    public PeriodMatrices(SetpointStage stage, ChainRows chains, BlockBatch batch) {
        this.stage = stage;
        this.chains = chains;
        this.batch = batch;
        span = batch.model.span;
        plants = stage.plantCount;
        strands = batch.strands.size();
        int rows = batch.model.rows.size();
        liveRows = new int[rows];
        blockFactor = new double[rows][rows];
        scale = new double[plants + strands];
        gathered = new double[GATHERED_ROWS + rows][scale.length];
        block = new double[rows][];
        products = new double[scale.length][];
        Arrays.setAll(products, j -> new double[j < plants ? 0 : scale.length]);
        neighbours = batch.strands.stream()
                .map(strand -> strand.crossTheta.entrySet().stream()
                        .filter(cross -> batch.strands.contains(cross.getKey()))
                        .map(cross -> new Neighbour(batch.strands.indexOf(cross.getKey()), cross.getValue()))
                        .toArray(Neighbour[]::new))
                .toArray(Neighbour[][]::new);
        int[] depth = new int[scale.length];
        for (int plant = 0; plant < plants; plant++) {
            for (ColumnGroup.Delivery delivery : batch.model.plants.get(plant).deliveries()) {
                addPart(
                        depth[plant]++,
                        plant,
                        delivery.terminal(),
                        delivery.share().asLanes(span.laneCount()));
            }
        }
        for (BlockBatch.Tie tie : batch.ties) {
            int column = plants + batch.strands.indexOf(tie.strand());
            addPart(depth[column]++, column, tie.inBlock(), tie.theta());
        }
    }

    private void addPart(int depth, int column, Terminal terminal, double[] lanes) {
        if (depth == layers.size()) {
            layers.add(new Layer(new double[liveRows.length][scale.length], new double[scale.length][]));
            Arrays.fill(layers.get(depth).scales, new double[span.laneCount()]);
        }
        int position = batch.model.terminals.inBlock().indexOf(terminal);
        for (int r = 0; r < liveRows.length; r++) {
            layers.get(depth).factors[r][column] = batch.model.rows.get(r).factors[position];
        }
        layers.get(depth).scales[column] = lanes;
    }

    /** Hands each block over as it is, with nothing multiplied out. */
    void copyBlocks(BlockTerms[] byBlock) {
        List<BlockTerms.Theta> thetas = new ArrayList<>();
        for (int strand = 0; strand < strands; strand++) {
            thetas.add(new BlockTerms.Theta(strand, strand, batch.strands.get(strand).theta));
            for (Neighbour other : neighbours[strand]) {
                thetas.add(new BlockTerms.Theta(strand, other.strand, other.theta));
            }
        }
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            int rows = findLiveRows(t);
            for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
                double[][] solved = new double[rows][scale.length];
                System.arraycopy(solved, 0, block, 0, rows);
                solveBlock(t, lane, rows);
                byBlock[span.firstBlock() + lane] = new BlockTerms(solved, thetas, lane);
            }
        }
    }

    void assemble(AssembledSystem system) {
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            int rows = findLiveRows(t);
            double[][] matrix = system.beginPeriod(t);
            Dense.clear(matrix);
            for (int plant = 0; plant < plants; plant++) {
                matrix[plant][plant] = stage.diagonal[stage.lane(t, plant)];
            }
            int count = 0;
            for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
                System.arraycopy(gathered, count, block, 0, rows);
                solveBlock(t, lane, rows);
                tieToChains(system, t, lane, rows, system.response[span.firstBlock() + lane]);
                count += rows;
                if (count >= GATHERED_ROWS || lane + 1 == span.firstLane(t + 1)) {
                    Dense.addGram(matrix, 1, gathered, 0, plants, 0, count, plants);
                    count = 0;
                }
            }
        }
    }

    private int findLiveRows(int t) {
        int count = 0;
        for (int r = 0; r < liveRows.length; r++) {
            if (batch.model.rows.get(r).live[span.firstLane(t)] > 0) {
                liveRows[count++] = r;
            }
        }
        return count;
    }

    /** Writes {@code [C K]}. */
    private void solveBlock(int t, int lane, int rows) {
        for (int i = 0; i < rows; i++) {
            Arrays.fill(block[i], 0);
        }
        for (Layer layer : layers) {
            for (int j = 0; j < scale.length; j++) {
                scale[j] = layer.scales[j][lane] * (j < plants ? stage.free[t * plants + j] : 1);
            }
            for (int i = 0; i < rows; i++) {
                Vectors.addProduct(block[i], 1, layer.factors[liveRows[i]], scale);
            }
        }
        batch.blocks.copyTransposed(lane, liveRows, rows, blockFactor);
        Dense.solveTransposed(blockFactor, rows, block, 0, scale.length);
    }

    private void tieToChains(AssembledSystem system, int t, int lane, int rows, double[] response) {
        for (int strand = 0; strand < strands; strand++) {
            if (chains.rowAt(strand, t) >= 0) {
                double[] product = products[plants + strand];
                Arrays.fill(product, 0);
                Dense.addCombination(product, -1, block, plants + strand, block, 0, rows, 0, product.length);
                System.arraycopy(product, plants, response, strand * strands, strands);
                // The lift goes on θ, before the subtraction that cancels most of it.
                response[strand * strands + strand] += (1 + Dense.LIFT) * batch.strands.get(strand).theta[lane];
                for (Neighbour other : neighbours[strand]) {
                    response[strand * strands + other.strand] += other.theta[lane];
                }
                system.setTie(t, chains.rowAt(strand, t), lane - span.firstLane(t), product);
            }
        }
    }
}

package io.windlass.solver.structured.iteration;

import io.windlass.solver.kernel.ThreadTeam;
import io.windlass.solver.kernel.Vectors;
import io.windlass.solver.structured.blocks.BlockBatch;
import io.windlass.solver.structured.columns.CentringTarget;
import io.windlass.solver.structured.columns.IterateSums;
import io.windlass.solver.structured.columns.NewtonStep;
import io.windlass.solver.structured.columns.Terminal;
import io.windlass.solver.structured.coupling.CouplingSystem;
import io.windlass.solver.structured.coupling.EliminationOrder;
import io.windlass.solver.structured.coupling.PeriodMatrices;
import io.windlass.solver.structured.linking.ChainRows;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The Newton equations at an iterate. Batches work side by side, and their sums are joined in a fixed order. */
public final class NewtonSystem {
    private final Iterate iterate;
    private final ChainRows chains;
    private final Supplier<EliminationOrder> chooseOrder;
    private final ThreadTeam team;
    private final BlockBatch[] batches;
    private final PeriodMatrices[] periods;

    private final IterateSums.Progress[] progress;
    private final IterateSums.Reach[] reach;

    private EliminationOrder order;
    private CouplingSystem coupling;

    /** @param chooseOrder is asked again whenever rows have joined */
    public NewtonSystem(Iterate iterate, Supplier<EliminationOrder> chooseOrder, ThreadTeam team) {
        this.iterate = iterate;
        this.chooseOrder = chooseOrder;
        this.team = team;
        chains = iterate.chains;
        batches = new BlockBatch[iterate.batches.length];
        periods = new PeriodMatrices[batches.length];
        progress = new IterateSums.Progress[batches.length];
        reach = new IterateSums.Reach[batches.length];
        order = chooseOrder.get();
        coupling = order.system(iterate.setpoints, chains, team);
        fitRows();
    }

    /** Follows any addition of rows to the iterate. */
    void fitRows() {
        EliminationOrder best = chooseOrder.get();
        if (best != order) {
            order = best;
            coupling = best.system(iterate.setpoints, chains, team);
        }
        team.run(batches.length, index -> {
            batches[index] = new BlockBatch(iterate.batches[index], chains, iterate.attempt.rowYield);
            periods[index] = new PeriodMatrices(iterate.setpoints, chains, batches[index]);
        });
    }

    /** Takes a step, if there is one, and prepares the predictor at the iterate. */
    IterateSums.Progress evaluate(@Nullable NewtonStep taken) {
        if (taken != null) {
            iterate.setpoints.move(taken);
            chains.move(taken);
        }
        team.run(batches.length, index -> progress[index] = batches[index].evaluate(taken));
        chains.beginResiduals();
        subtractStrands(chains.residualMw, strand -> strand.sumMw);
        return Arrays.stream(progress)
                .reduce(iterate.setpoints.evaluate().and(chains.progress()), IterateSums.Progress::and);
    }

    /** Follows {@link #evaluate}. */
    void factor() {
        team.run(batches.length, index -> {
            batches[index].blocks.factor();
            coupling.gather(periods[index]);
        });
        coupling.factor();
    }

    void prepare(CentringTarget aim) {
        team.run(batches.length, index -> batches[index].prepare(aim));
    }

    /** Solves for the prepared direction, and leaves it in the aim's slot. On the way it prepares {@code next}. */
    IterateSums.Reach solve(CentringTarget aim, @Nullable CentringTarget next) {
        team.run(batches.length, index -> batches[index].reduce(aim.slot()));
        iterate.setpoints.reduce(aim);
        double[] chainStep = chains.step[aim.slot()];
        Vectors.copy(chainStep, chains.residualMw);
        subtractStrands(chainStep, strand -> strand.stepMw);
        coupling.solve(iterate.setpoints.drive, chainStep);
        team.run(batches.length, index -> reach[index] = batches[index].expand(aim, next));
        return Arrays.stream(reach).reduce(iterate.setpoints.expand(aim), IterateSums.Reach::and);
    }

    /** Several batches share a chain's row, so their threads cannot do this. */
    private void subtractStrands(double[] byChainRow, Function<Terminal, double[]> lanesOf) {
        for (BlockBatch batch : batches) {
            for (int strand = 0; strand < batch.strands.size(); strand++) {
                chains.subtract(byChainRow, strand, batch.model.span, lanesOf.apply(batch.strands.get(strand)));
            }
        }
    }
}

package io.windlass.solver.structured.iteration;

import io.windlass.model.formulation.Formulation;
import io.windlass.solver.kernel.ThreadTeam;
import io.windlass.solver.structured.blocks.BatchModel;
import io.windlass.solver.structured.blocks.StartingPoint;
import io.windlass.solver.structured.coupling.EliminationOrder;
import io.windlass.solver.structured.linking.ChainRows;
import io.windlass.solver.structured.linking.SetpointStage;
import io.windlass.solver.structured.scope.BlockSpan;
import io.windlass.solver.structured.scope.ReducedModel;
import io.windlass.solver.structured.scope.Scope;
import java.util.Arrays;
import java.util.List;

/** A formulation within a {@link Scope}, as rows and columns that hold the current values and duals. */
public final class Iterate {
    /** Where the last resort sets prices, the duals have further to go, and a start nearer the bounds diverges. */
    private static final double LAST_RESORT_START = 100;

    public final ReducedModel model;
    public final SetpointStage setpoints;
    public final ChainRows chains;
    public final BatchModel[] batches;
    final Attempt attempt;

    public Iterate(Formulation formulation, Scope scope, Attempt attempt, ThreadTeam team) {
        this.attempt = attempt;
        model = new ReducedModel(formulation, scope);
        double startProduct = attempt.startScale
                * Math.max(formulation.lastResortPrice(), StartingPoint.LEAST_PRICE)
                * (scope.hasLastResort ? LAST_RESORT_START : 1);
        setpoints = new SetpointStage(model, startProduct);
        chains = new ChainRows(model);
        List<BlockSpan> spans = BlockSpan.cut(formulation.horizon());
        batches = new BatchModel[spans.size()];
        team.run(
                batches.length,
                i -> batches[i] = new BatchModel(model, scope, setpoints, chains, spans.get(i), startProduct));
    }

    public int inequalityCount() {
        return setpoints.inequalityCount()
                + Arrays.stream(batches).mapToInt(BatchModel::inequalityCount).sum();
    }

    boolean isQuadratic() {
        return setpoints.isQuadratic() || Arrays.stream(batches).anyMatch(BatchModel::isQuadratic);
    }

    /** The most accurate order of elimination, unless this is the first attempt and another is much faster. */
    public EliminationOrder eliminationOrder() {
        int scenarioRows =
                Arrays.stream(batches).mapToInt(BatchModel::scenarioRowCount).sum();
        return attempt == Attempt.USUAL
                ? EliminationOrder.fastest(setpoints, chains, scenarioRows)
                : EliminationOrder.BY_TIME;
    }
}

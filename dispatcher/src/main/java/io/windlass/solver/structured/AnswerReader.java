package io.windlass.solver.structured;

import io.windlass.model.Constraint;
import io.windlass.model.Decisions;
import io.windlass.model.Duals;
import io.windlass.model.Family;
import io.windlass.model.Horizon;
import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.Group;
import io.windlass.model.formulation.ReducedCosts;
import io.windlass.model.formulation.Setpoint;
import io.windlass.solver.structured.blocks.BatchModel;
import io.windlass.solver.structured.blocks.BlockEquality;
import io.windlass.solver.structured.columns.Column;
import io.windlass.solver.structured.iteration.Iterate;
import io.windlass.solver.structured.linking.ChainRows;
import io.windlass.solver.structured.linking.SetpointStage;
import io.windlass.solver.structured.scope.BlockSpan;
import io.windlass.solver.structured.scope.ReducedModel;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads an iterate as decisions and duals: merged groups are shared out again, and noise is snapped to the bounds. */
final class AnswerReader {
    /** All that snapping may move in one block, which is well within the certificate's tolerance. */
    private static final double NOISE_PER_BLOCK_MW = 4e-5;

    private final Iterate iterate;
    private final ReducedModel model;
    private final Horizon horizon;
    private final double noiseMw;

    record Answer(Decisions decisions, Duals duals) {}

    AnswerReader(Iterate iterate) {
        this.iterate = iterate;
        model = iterate.model;
        horizon = model.horizon();
        int columns = model.groups().stream()
                .mapToInt(merged -> merged.group().variables().size())
                .sum();
        noiseMw = Math.min(Column.TIGHT_MW, NOISE_PER_BLOCK_MW / Math.max(1, columns));
    }

    /** Without the duals of the rows that were left out. */
    Answer read() {
        Answer answer = new Answer(new Decisions(horizon), networkDuals());
        for (Setpoint held : model.heldSetpoints()) {
            answer.decisions.put(Family.SETPOINT, held.element(), byPeriod(t -> model.heldMw(held, t)));
        }
        model.plants().forEach(plant -> readPlant(plant, answer));
        for (int index = 0; index < model.groups().size(); index++) {
            readGroup(index, answer);
        }
        model.formulation().cancelOpposites(answer.decisions);
        readChains(answer.duals);
        return answer;
    }

    /** Supplies the duals of the rows that were left out. */
    void complete(Answer answer) {
        ReducedCosts prices = new ReducedCosts(model.formulation(), answer.duals);
        model.formulation().rows().forEach(row -> prices.complete(row, answer.decisions));
        model.forced().completeDuals(prices, answer.duals);
    }

    Duals networkDuals() {
        Duals duals = new Duals(horizon);
        for (BatchModel batch : iterate.batches) {
            for (int island = 0;
                    island < horizon.network(batch.span.firstPeriod()).islandCount();
                    island++) {
                copy(batch, batch.rows.get(island), duals.writable(Constraint.BALANCE, island));
            }
            for (BlockRow row : model.formulation().requirements().rows()) {
                BlockEquality pool = batch.across.get(model.pools().rowFor(row));
                if (pool != null) {
                    copy(batch, pool, duals.writable(row.constraint(), row.element()));
                }
            }
            batch.monitored.forEach((limit, line) -> copy(batch, line.row(), duals.writable(limit)));
        }

        return duals;
    }

    private static void copy(BatchModel batch, BlockEquality row, double[] byBlock) {
        System.arraycopy(row.own.value, 0, byBlock, batch.span.firstBlock(), batch.span.laneCount());
    }

    private void readPlant(ReducedModel.Merged plant, Answer answer) {
        SetpointStage stage = iterate.setpoints;
        Setpoint p = plant.setpoint();
        double nearMw = noiseMw / plant.count();
        double[] setpointMw = byPeriod(t -> {
            double mw = stage.mw[stage.lane(t, plant.plant())] / plant.count();
            return mw < p.lowMw(t) + nearMw ? p.lowMw(t) : mw > p.highMw(t) - nearMw ? p.highMw(t) : mw;
        });
        double[] rampDuals = byPeriod(t -> stage.rampDual(stage.lane(t, plant.plant())));
        for (Group twin : plant.twins()) {
            int element = Objects.requireNonNull(twin.setpoint()).element();
            answer.decisions.put(Family.SETPOINT, element, setpointMw);
            answer.duals.put(Constraint.RAMP, element, rampDuals);
        }
    }

    private double[] byPeriod(IntToDoubleFunction value) {
        return IntStream.range(0, horizon.periodCount()).mapToDouble(value).toArray();
    }

    private void readGroup(int index, Answer answer) {
        ReducedModel.Merged merged = model.groups().get(index);
        double[][] mw = new double[merged.group().variables().size()][horizon.blockCount()];
        double[][] duals = new double[merged.group().rows().size()][horizon.blockCount()];
        for (BatchModel batch : iterate.batches) {
            BatchModel.Placed placed = batch.placed.get(index);
            for (int j = 0; j < mw.length; j++) {
                readColumn(merged, j, placed.columns().get(j), batch.span, mw[j]);
            }
            placed.rows().forEach((r, row) -> {
                for (int lane = 0; lane < batch.span.laneCount(); lane++) {
                    duals[r][batch.span.firstBlock() + lane] -= row.dual()[lane];
                }
            });
        }
        for (Group twin : merged.twins()) {
            for (int j = 0; j < mw.length; j++) {
                answer.decisions.put(
                        twin.variables().get(j).family(),
                        twin.variables().get(j).element(),
                        mw[j]);
            }
            for (int r = 0; r < duals.length; r++) {
                answer.duals.put(
                        twin.rows().get(r).constraint(), twin.rows().get(r).element(), duals[r]);
            }
        }
    }

    private void readColumn(
            ReducedModel.Merged merged, int j, @Nullable Column column, BlockSpan span, double[] byBlock) {
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            double heldMw = model.forced().heldMw(merged.group().variables().get(j), t);
            for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
                byBlock[span.firstBlock() + lane] =
                        heldMw + (column == null ? 0 : column.valueMw(lane, noiseMw) / merged.count());
            }
        }
    }

    private void readChains(Duals duals) {
        List<ChainRows.Span> rows = iterate.chains.rows();
        for (int i = 0; i < rows.size(); i++) {
            ChainRows.Span row = rows.get(i);
            double[] byBlock =
                    duals.writable(row.chain().constraint(), row.chain().element());
            int first = horizon.firstBlock(row.endPeriod() - 1);
            System.arraycopy(iterate.chains.dual, i * horizon.scenarioCount(), byBlock, first, row.copies());
        }
    }
}

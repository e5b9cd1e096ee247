package io.windlass.solver.hints;

import io.windlass.model.Duals;
import io.windlass.model.Horizon;
import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.Formulation;
import io.windlass.model.formulation.Requirements;
import java.util.Arrays;
import java.util.List;

/** How a solve first writes out a requirement, such as a reserve product's. The later ones make the larger problem. */
public enum RequirementStanding {
    /** Left out, and met afterwards from the room that the answer leaves. */
    IDLE,
    /** Summed with the others of its market, so that each holder has one award for them all. */
    POOLED,
    /** In a row of its own. */
    APART;

    /** Prices per MW and hour that differ by less count as the same. */
    private static final double PRICE_NOISE = 1e-3;

    /** The least standing that gives a requirement these duals. */
    static RequirementStanding shownBy(Formulation formulation, Duals duals, int element) {
        Requirements requirements = formulation.requirements();
        Horizon horizon = formulation.horizon();
        List<BlockRow> market = Arrays.stream(requirements.market(element))
                .mapToObj(requirements.rows()::get)
                .toList();
        double[] own = requirements.rows().get(element).in(duals);
        RequirementStanding standing = IDLE;
        for (int block = 0; block < own.length; block++) {
            double noise = PRICE_NOISE * horizon.weight(block);
            if (own[block] > noise && requirements.rows().get(element).limitMw().at(horizon.periodOf(block)) > 0) {
                standing = POOLED;
                for (BlockRow other : market) {
                    if (other.limitMw().at(horizon.periodOf(block)) > 0
                            && own[block] > other.in(duals)[block] + noise) {
                        return APART;
                    }
                }
            }
        }
        return standing;
    }
}

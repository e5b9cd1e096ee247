package io.windlass.solver.structured.coupling;

import io.windlass.solver.kernel.ThreadTeam;
import io.windlass.solver.structured.linking.ChainRows;
import io.windlass.solver.structured.linking.SetpointStage;

/** The ways to do step 4. All solve the same equations. */
public enum EliminationOrder {
    /** The most accurate. */
    BY_TIME,
    /** For very many scenarios. */
    CHAINS_FIRST,
    /** For many stores. */
    CHAIN_BY_CHAIN;

    /** A less accurate order is only used where it saves this factor of work. */
    private static final double WORTHWHILE_SAVING = 2;

    /** @param scenarioRows how many rows one scenario's blocks have together */
    public static EliminationOrder fastest(SetpointStage firstStage, ChainRows chains, int scenarioRows) {
        double chainsFirst = ChainsFirstSystem.work(firstStage, chains);
        double chainByChain = ChainByChainSystem.work(firstStage, chains, scenarioRows);
        if (WORTHWHILE_SAVING * Math.min(chainsFirst, chainByChain) >= FrontalSystem.work(firstStage, chains)) {
            return BY_TIME;
        }
        return chainsFirst <= chainByChain ? CHAINS_FIRST : CHAIN_BY_CHAIN;
    }

    public CouplingSystem system(SetpointStage firstStage, ChainRows chains, ThreadTeam team) {
        return switch (this) {
            case BY_TIME -> new FrontalSystem(firstStage, chains, team);
            case CHAINS_FIRST -> new ChainsFirstSystem(firstStage, chains, team);
            case CHAIN_BY_CHAIN -> new ChainByChainSystem(firstStage, chains, team);
        };
    }
}

package io.windlass.solver.structured.scope;

import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.ConvexCost;
import io.windlass.model.formulation.Group;
import io.windlass.model.formulation.Injection;
import io.windlass.model.formulation.Setpoint;
import io.windlass.model.formulation.Values;
import io.windlass.model.formulation.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a group with a set-point is, apart from its name. */
record GroupShape(int bus, ConvexCost cost, List<Values> ramps, List<VariableShape> variables, List<RowShape> rows) {
    record VariableShape(Values limitMw, Values price, List<Injection> injections, List<UseShape> uses) {}

    /** A row of the group's own goes by its position there, and one across the block by its index, below 0. */
    record UseShape(int position, Values factor) {}

    record RowShape(
            double setpointFactor, Values limitMw, @Nullable ConvexCost cost) {}

    static GroupShape of(Setpoint p, Group group, RequirementPools pools) {
        return new GroupShape(
                p.bus(),
                p.cost(),
                List.of(p.rampUpMw(), p.rampDownMw()),
                group.variables().stream()
                        .map(variable -> shape(variable, group, pools))
                        .toList(),
                group.rows().stream()
                        .map(row -> new RowShape(row.setpointFactor(), row.limitMw(), row.cost()))
                        .toList());
    }

    private static VariableShape shape(Variable variable, Group group, RequirementPools pools) {
        List<UseShape> uses = variable.rows().stream()
                .map(use -> new UseShape(
                        use.row().form() == BlockRow.Form.ACROSS
                                ? -1 - use.row().index()
                                : group.rows().indexOf(use.row()),
                        use.factor()))
                .toList();
        return new VariableShape(pools.limitMw(variable), variable.price(), variable.injections(), uses);
    }
}

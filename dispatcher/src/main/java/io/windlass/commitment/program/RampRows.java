package io.windlass.commitment.program;

import static io.windlass.commitment.program.RampPrices.Quantity.AWARDS;
import static io.windlass.commitment.program.RampPrices.Quantity.CEILING;
import static io.windlass.commitment.program.RampPrices.Quantity.ON;
import static io.windlass.commitment.program.RampPrices.Quantity.OUTPUT;
import static io.windlass.commitment.program.RampPrices.Quantity.START;
import static io.windlass.commitment.program.RampPrices.Quantity.STOP;

import io.windlass.commitment.problem.CommittedUnit;
import io.windlass.commitment.problem.Statuses;
import io.windlass.commitment.program.RampPrices.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** One unit's ramps, (25). Each row holds for every path, also across a start or a stop, where it is as tight as it can be. */
final class RampRows {
    private final UnitBlock block;
    private final CommittedUnit unit;
    private final BiFunction<Quantity, Integer, Sum> sums;
    private final List<Limit> written = new ArrayList<>();

    private record Part(Quantity quantity, int t, double factor) {}

    /** Parts whose sum is at most 0. */
    private final class Limit {
        private final List<Part> parts = new ArrayList<>();
        private int row;

        Limit plus(Quantity quantity, int t, double factor) {
            if (factor != 0) {
                parts.add(new Part(quantity, t, factor));
            }
            return this;
        }

        Sum sum() {
            Sum sum = new Sum();
            parts.forEach(part -> sum.add(sums.apply(part.quantity, part.t), part.factor));
            return sum;
        }

        void write(String name, int t) {
            row = block.limit(name, t, sum());
            if (row != UnitBlock.NO_ROW) {
                written.add(this);
            }
        }
    }

    RampRows(UnitBlock block, CommittedUnit unit, Statuses statuses, BiFunction<Quantity, Integer, Sum> sums) {
        this.block = block;
        this.unit = unit;
        this.sums = sums;
        for (int t = 0; t < unit.periodCount(); t++) {
            if (statuses.mayBeOn(t) && (t == 0 || statuses.mayBeOn(t - 1))) {
                limitRise(t);
                limitFall(t);
            }
            if (statuses.mayBeOn(t) && unit.mostSetpointMw(t) < unit.capacityMw(t)) {
                new Limit()
                        .plus(OUTPUT, t, 1)
                        .plus(ON, t, -unit.mostSetpointMw(t))
                        .write("stopping", t);
            }
            if (statuses.mayBeOn(t) && !statuses.isFixed()) {
                limitClimb(t);
                limitDescent(t);
            }
        }
    }

    private void limitRise(int t) {
        double rampMw = unit.rampUpMw(t);
        if (Double.isFinite(rampMw)) {
            Limit limit = new Limit()
                    .plus(OUTPUT, t, 1)
                    .plus(AWARDS, t, 1)
                    .plus(ON, t, -rampMw - (t > 0 ? 0 : unit.previousMw()));
            if (t > 0) {
                limit.plus(OUTPUT, t - 1, -1)
                        .plus(START, t, rampMw - unit.ceilingMw(t, true, false))
                        .plus(STOP, t, unit.floorMw(t - 1));
            }
            limit.write("rampup", t);
        }
    }

    private void limitFall(int t) {
        double rampMw = unit.rampDownMw(t);
        if (Double.isFinite(rampMw)) {
            Limit limit = new Limit().plus(OUTPUT, t, -1).plus(ON, t, -rampMw + (t > 0 ? 0 : unit.previousMw()));
            if (t > 0) {
                limit.plus(OUTPUT, t - 1, 1)
                        .plus(START, t, rampMw + unit.floorMw(t))
                        .plus(STOP, t, -unit.ceilingMw(t - 1, false, true));
            }
            limit.write("rampdown", t);
        }
    }

    /** What the ramps imply for a unit that started a few periods ago. It matters only to a relaxation. */
    private void limitClimb(int t) {
        Limit limit = new Limit();
        double climbMw = 0;
        for (int i = t - 1; i >= 0 && t - i + 1 < unit.minUp() && !unit.isOut(i) && climbMw < unit.capacityMw(t); i--) {
            climbMw += unit.rampUpMw(i + 1);
            limit.plus(START, i, Math.max(0, unit.capacityMw(t) - unit.ceilingMw(i, true, false) - climbMw));
        }
        if (!limit.sum().isConstant() && (t + 1 == unit.periodCount() || !unit.isOut(t + 1))) {
            limit.plus(OUTPUT, t, 1).plus(AWARDS, t, 1).plus(CEILING, t, -1).write("climb", t);
        }
    }

    /** Likewise for one that will stop in a few periods. */
    private void limitDescent(int t) {
        Limit limit = new Limit();
        double descentMw = 0;
        for (int i = t + 1;
                i + 1 < unit.periodCount() && i - t + 1 < unit.minUp() && !unit.isOut(i) && !unit.isOut(i + 1);
                i++) {
            descentMw += unit.rampDownMw(i);
            limit.plus(STOP, i + 1, Math.max(0, unit.capacityMw(t) - unit.ceilingMw(i, false, true) - descentMw));
        }
        if (!limit.sum().isConstant()) {
            limit.plus(OUTPUT, t, 1).plus(CEILING, t, -1).write("descent", t);
        }
    }

    RampPrices prices(double[] duals) {
        RampPrices prices = written.isEmpty() ? RampPrices.NONE : new RampPrices(unit.periodCount());
        for (Limit limit : written) {
            double price = -duals[limit.row];
            if (price > 0) {
                limit.parts.forEach(part -> prices.add(part.quantity, part.t, price * part.factor));
            }
        }
        return prices;
    }
}

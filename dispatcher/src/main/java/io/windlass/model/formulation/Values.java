package io.windlass.model.formulation;

import io.windlass.model.Horizon;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A number that is constant, or differs by period, or differs by block. Equal numbers of one form are equal. */
public final class Values {
    public static final Values ZERO = constant(0);
    public static final Values UNLIMITED = constant(Double.POSITIVE_INFINITY);

    private final double[] values;
    private final int periodStride;
    private final int blockStride;

    private Values(double[] values, int periodStride, int blockStride) {
        this.values = values;
        this.periodStride = periodStride;
        this.blockStride = blockStride;
    }

    public static Values constant(double value) {
        return new Values(new double[] {value}, 0, 0);
    }

    static Values of(int count, boolean isByBlock, IntToDoubleFunction valueAt) {
        double[] values = new double[count];
        boolean isConstant = true;
        for (int i = 0; i < count; i++) {
            values[i] = valueAt.applyAsDouble(i);
            isConstant &= values[i] == values[0];
        }
        return isConstant ? constant(values[0]) : new Values(values, isByBlock ? 0 : 1, isByBlock ? 1 : 0);
    }

    public double at(int t, int block) {
        return values[t * periodStride + block * blockStride];
    }

    /** For values that are the same in all of a period's blocks. */
    public double at(int t) {
        if (isByBlock()) {
            throw new IllegalStateException("These values differ by scenario");
        }
        return values[t * periodStride];
    }

    /** {@code sum += scale · this · byBlock} */
    void addTimes(double[] sum, double scale, double[] byBlock, Horizon horizon) {
        for (int t = 0, periods = isConstant() ? 1 : horizon.periodCount(); t < periods; t++) {
            int end = isConstant() ? sum.length : horizon.endBlock(t);
            for (int block = horizon.firstBlock(t); block < end; block++) {
                sum[block] += scale * at(t, block) * byBlock[block];
            }
        }
    }

    public boolean isConstant() {
        return values.length == 1;
    }

    public boolean isByBlock() {
        return blockStride > 0;
    }

    public double max() {
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            most = Math.max(most, value);
        }
        return most;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values that && blockStride == that.blockStride && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}

package io.windlass.solver.structured;

/** A move along the direction in a slot. */
record Step(int slot, double primalLength, double dualLength) {
    double shorter() {
        return Math.min(primalLength, dualLength);
    }

    double total() {
        return primalLength + dualLength;
    }
}

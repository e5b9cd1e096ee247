package io.windlass.cli;

import io.windlass.input.InputException;

/** Checks options that count something. */
final class Counts {
    private Counts() {}

    static void require(String option, int count, int most) {
        if (count < 1 || count > most) {
            throw new InputException(option, 0, count + " is out of range.", "Give a number from 1 to " + most + ".");
        }
    }
}

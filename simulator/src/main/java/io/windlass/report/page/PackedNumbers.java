package io.windlass.report.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Many numbers as a short text, which {@code numbers.js} reads back. A number takes two characters for three significant
 * digits, or three for four or five, and one that repeats the last takes one or less. So a page's size has a bound that
 * does not depend on its values. Numbers far below the largest keep fewer digits.
 */
final class PackedNumbers {
    /** From # to ~, without the two that JSON in a script element must escape. */
    private static final String ALPHABET = IntStream.rangeClosed('#', '~')
            .filter(c -> c != '<' && c != '\\')
            .mapToObj(Character::toString)
            .collect(Collectors.joining());

    private static final char REPEAT = '!';
    private static final char LONG_REPEAT = ' ';
    private static final int LONG_RUN = 16;
    private static final int GAP = 0;
    private static final int FINEST_EXPONENT = -6;

    private final int width;
    private final int mantissas;
    private final int exponent;
    private final double stepsPerUnit;

    private PackedNumbers(int digits, double largest) {
        width = digits <= 3 ? 2 : 3;
        mantissas = (int) Math.pow(10, digits);
        int shifts = ((int) Math.pow(ALPHABET.length(), width) / 2 - 1 - mantissas) / (mantissas / 10 * 9);
        // With room for the largest to be rounded up.
        exponent = (int) Math.max(FINEST_EXPONENT, Math.ceil(Math.log10(1.01 * largest)) - digits - shifts);
        stepsPerUnit = Math.pow(10, -exponent);
    }

    /** @param digits 3, 4 or 5 */
    static ObjectNode of(int count, IntToDoubleFunction value, int digits) {
        double largest = IntStream.range(0, count)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        PackedNumbers packing = new PackedNumbers(digits, largest);
        StringBuilder text = new StringBuilder();
        int last = -1;
        int repeats = 0;
        for (int i = 0; i < count; i++) {
            int code = packing.code(value.applyAsDouble(i));
            if (code == last) {
                repeats++;
                continue;
            }
            appendRepeats(text, repeats);
            repeats = 0;
            last = code;
            for (int place = 0; place < packing.width; place++, code /= ALPHABET.length()) {
                text.append(ALPHABET.charAt(code % ALPHABET.length()));
            }
        }
        appendRepeats(text, repeats);
        return Html.object()
                .put("digits", digits)
                .put("exponent", packing.exponent)
                .put("packed", text.toString());
    }

    private static void appendRepeats(StringBuilder text, int repeats) {
        text.append(String.valueOf(LONG_REPEAT).repeat(repeats / LONG_RUN));
        text.append(String.valueOf(REPEAT).repeat(repeats % LONG_RUN));
    }

    /** Sizes are counted upward from 0, in steps that grow tenfold with each further digit. The lowest bit is the sign. */
    private int code(double value) {
        if (!Double.isFinite(value)) {
            return GAP;
        }
        double steps = Math.abs(value) * stepsPerUnit;
        int shift = 0;
        for (; Math.round(steps) >= mantissas; steps /= 10) {
            shift++;
        }
        int size = shift * (mantissas / 10 * 9) + (int) Math.round(steps);
        return 1 + 2 * size + (value < 0 && size > 0 ? 1 : 0);
    }
}

package io.windlass.input;

import io.windlass.input.TableOptions.DecimalMark;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Numbers as spreadsheets write them. Anything else, infinity included, reads as NaN. */
final class NumberText {
    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST_NUMBER = 100;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final Pattern WITH_POINT = style("\\.", ",");
    private static final Pattern WITH_COMMA = style(",", "\\.");

    private NumberText() {}

    private static Pattern style(String mark, String grouping) {
        String whole = "(\\d+|[1-9]\\d{0,2}([" + grouping + " '\u2019]\\d{3})+)";
        return Pattern.compile("[+-]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][+-]?\\d+)?");
    }

    /** The value of a cell whose decimal mark is the given one; the other mark may group thousands. */
    static double parse(String cell, DecimalMark mark) {
        char point = mark == DecimalMark.COMMA ? ',' : '.';
        double quick = parsePlain(cell, point);
        if (!Double.isNaN(quick) || cell.isEmpty() || cell.length() > LONGEST_NUMBER) {
            return quick;
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
        if (!(point == ',' ? WITH_COMMA : WITH_POINT).matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (c == point || ".,' \u2019".indexOf(c) < 0) {
                plain.append(c == point ? '.' : c);
            }
        }
        double value = Double.parseDouble(plain.toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Up to 15 digits and their power of ten are both exact doubles, so one division rounds correctly. */
    private static double parsePlain(String cell, char point) {
        boolean isNegative = cell.startsWith("-");
        long digits = 0;
        int count = 0;
        int wholeDigits = -1;
        for (int i = isNegative ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = digits * 10 + (c - '0');
                count++;
            } else if (c == point && wholeDigits < 0) {
                wholeDigits = count;
            } else {
                return Double.NaN;
            }
        }
        double value = digits / POWERS_OF_TEN[wholeDigits < 0 ? 0 : count - wholeDigits];
        return count == 0 ? Double.NaN : isNegative ? -value : value;
    }

    /** The mark of the first number that can be read one way only; {@code AUTO} if there is none. */
    static DecimalMark markIn(CsvRows rows) {
        while (rows.next()) {
            for (String cell : rows.cells()) {
                boolean fitsPoint = !Double.isNaN(parse(cell, DecimalMark.POINT));
                if (fitsPoint == Double.isNaN(parse(cell, DecimalMark.COMMA))) {
                    return fitsPoint ? DecimalMark.POINT : DecimalMark.COMMA;
                }
            }
        }
        return DecimalMark.AUTO;
    }
}

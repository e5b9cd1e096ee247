package io.windlass.importer.draft;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gives a source's buses the numbers that a case needs. */
public final class BusNumbers {
    private BusNumbers() {}

    /** A label that is a whole number above 0 stays that number. The others follow the highest, in their order. */
    public static Map<String, Integer> of(Collection<String> labels) {
        int highest = labels.stream()
                .filter(BusNumbers::isNumber)
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (String label : labels) {
            numbers.put(label, isNumber(label) ? Integer.parseInt(label) : ++highest);
        }
        return numbers;
    }

    private static boolean isNumber(String label) {
        return label.matches("[1-9]\\d{0,8}");
    }
}

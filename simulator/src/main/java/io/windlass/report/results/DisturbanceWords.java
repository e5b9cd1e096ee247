package io.windlass.report.results;

import io.windlass.event.RunDescription;
import io.windlass.event.RunDescription.Disturbed;
import io.windlass.input.Words;
import io.windlass.output.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A disturbance of a run, as a reader would say it.
 *
 * @param what such as {@code line 27 lost}
 * @param when such as {@code hours 10 to 20}, counted from 1 and inclusive, as in a study
 */
public record DisturbanceWords(Disturbed disturbance, String what, String when) {
    private static final int MOST_NAMED = 3;

    /** In the order of their starts. */
    public static List<DisturbanceWords> of(RunDescription run) {
        RunNames names = new RunNames(run);
        List<Disturbed> all = run.disturbances().isEmpty() ? StatedDisturbances.in(run) : run.disturbances();
        return all.stream()
                .map(one -> new DisturbanceWords(one, what(one, run, names), when(one, run)))
                .toList();
    }

    /** Such as {@code line 27 lost, hours 10 to 20}, and then {@code , announced} unless it is a surprise. */
    public String text() {
        return what + ", " + when + (disturbance.announced() ? ", announced" : "");
    }

    /** Whether it was drawn at random, and is not among the study's {@code disturbances}. */
    public boolean isDrawn() {
        return disturbance.kind().equals("forcedOutage");
    }

    private static String what(Disturbed one, RunDescription run, RunNames names) {
        List<String> elements = one.elements();
        String farms = elements.isEmpty()
                        || (elements.size() > 1
                                && elements.size() == run.farms().size())
                ? "all wind farms"
                : listed(elements, "wind farm", name -> name);
        return switch (one.kind()) {
            case "generatorTrip" -> listed(elements, "unit", byNumber(names::unit)) + " tripped";
            case "forcedOutage" -> listed(elements, "unit", byNumber(names::unit)) + " failed";
            case "lineLoss" -> listed(elements, "line", byNumber(names::line)) + " lost";
            case "storageTrip" -> listed(elements, "store", name -> name) + " tripped";
            case "linkLoss" -> listed(elements, "link", name -> name) + " lost";
            case "loadSurge" ->
                "load " + percent(one.amount() - 1) + (one.amount() < 1 ? " down" : " up")
                        + (elements.isEmpty() ? "" : " at " + listed(elements, "bus", byNumber(names::bus)));
            case "storm" -> "storm stops " + farms;
            case "forecastBias" ->
                "forecasts of " + farms + " too " + (one.amount() < 0 ? "low" : "high") + " by " + percent(one.amount())
                        + " of capacity";
            case "feedSilence" -> "no forecasts issued";
            default -> one.kind();
        };
    }

    private static String when(Disturbed one, RunDescription run) {
        String noun = run.hours() == 1 ? "hour" : "interval";
        int first = Math.max(0, one.first()) + 1;
        int last = Math.min(one.last() + 1, Objects.requireNonNullElse(run.intervals(), Integer.MAX_VALUE));
        return first == last ? noun + " " + first : noun + "s " + first + " to " + last;
    }

    private static UnaryOperator<String> byNumber(IntFunction<String> name) {
        return number -> number.matches("\\d{1,9}") ? name.apply(Integer.parseInt(number)) : number;
    }

    private static String listed(List<String> elements, String noun, UnaryOperator<String> name) {
        if (elements.isEmpty() || elements.size() > MOST_NAMED) {
            return Words.count(elements.size(), noun);
        }
        List<String> names = elements.stream().map(name).toList();
        int last = names.size() - 1;
        return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
    }

    private static String percent(double share) {
        return Numbers.significant(100 * Math.abs(share), 4) + "%";
    }
}

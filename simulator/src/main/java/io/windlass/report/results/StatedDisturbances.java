package io.windlass.report.results;

import io.windlass.event.RunDescription;
import io.windlass.event.RunDescription.Disturbed;
import io.windlass.input.TableOptions;
import io.windlass.input.TimeText;
import io.windlass.study.Timeline;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The disturbances of a run whose description has no list of them, as that of release 1, read from its settings. */
record StatedDisturbances(RunDescription run, String prefix) {
    private static final List<String> KINDS =
            List.of("generatorTrip", "lineLoss", "loadSurge", "storm", "forecastBias", "feedSilence");

    static List<Disturbed> in(RunDescription run) {
        int intervals = Objects.requireNonNullElse(run.intervals(), Integer.MAX_VALUE);
        return run.settings().keySet().stream()
                .filter(key -> key.matches("disturbances(\\[\\d+])?\\.kind"))
                .flatMap(key ->
                        new StatedDisturbances(run, key.substring(0, key.length() - "kind".length())).read().stream())
                .filter(one -> one.last() >= 0 && one.first() < intervals)
                .sorted(Comparator.comparingInt(Disturbed::first))
                .toList();
    }

    private Optional<Disturbed> read() {
        Optional<String> kind = KINDS.stream()
                .filter(value("kind").replaceAll("[-_ ]", "")::equalsIgnoreCase)
                .findFirst();
        Optional<Integer> first = interval(value("start"), 0);
        Optional<Integer> last = interval(value("end"), 1);
        if (kind.isEmpty() || first.isEmpty() || last.isEmpty()) {
            return Optional.empty();
        }
        List<String> elements = run.settings().entrySet().stream()
                .filter(setting -> setting.getKey().matches(Pattern.quote(prefix) + "(generators|lines|buses|farms).*"))
                .map(Map.Entry::getValue)
                .filter(element -> !element.equalsIgnoreCase("all"))
                .toList();
        String size = value("factor") + value("bias");
        double amount = size.isEmpty() ? 0 : number(size);
        boolean isAnnounced = value("announced").matches("(?i)true|yes|on");
        return Optional.of(new Disturbed(kind.get(), first.get(), last.get(), isAnnounced, elements, amount));
    }

    /** An end given as a time is exclusive. */
    private Optional<Integer> interval(String text, int secondsBefore) {
        TimeText time = TimeText.parse(text);
        if (time == null) {
            return Optional.of(number(text)).filter(Double::isFinite).map(number -> number.intValue() - 1);
        }
        boolean isMonthFirst = time.dependsOnDateOrder()
                && run.settings().getOrDefault("dateOrder", "").matches("(?i)month.*");
        Timeline timeline = new Timeline(run.start(), run.interval(), Timeline.OPEN_ENDED, run.timeZone());
        return time
                .instants(
                        isMonthFirst ? TableOptions.DateOrder.MONTH_FIRST : TableOptions.DateOrder.AUTO, run.timeZone())
                .stream()
                .findFirst()
                .map(instant -> timeline.indexAt(instant.minusSeconds(secondsBefore)))
                .map(index -> (int) Math.max(-1, Math.min(index, Integer.MAX_VALUE - 1)));
    }

    private String value(String key) {
        return run.settings().getOrDefault(prefix + key, "");
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text.replace("_", ""));
        } catch (NumberFormatException none) {
            return Double.NaN;
        }
    }
}

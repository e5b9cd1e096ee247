package io.windlass.study.kind;

import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.study.series.SeriesColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A series that gives the values of a key which may change with time, for the elements that the key speaks of. */
record VaryingSeries(StudyFiles files, Key<Setting> key, Setting setting, SeriesLayout layout) {

    /** Each element takes its own column, or else all take the one that is named or is the file's only one. */
    Map<String, Parameter> read(List<String> elements, ToDoubleFunction<String> size) {
        SeriesSource source = layout.source();
        files.requireElements(setting, elements);
        if (source.unit() != null && !quantity().takes(source.unit())) {
            setting.reject(
                    setting.key() + " cannot be given in " + source.unit().symbol() + ".", "Remove unit.");
            return Map.of();
        }
        List<String> own = elements.stream()
                .distinct()
                .filter(element -> source.columns().containsKey(element)
                        || !element.isEmpty() && layout.findOwn(element).isPresent())
                .toList();
        List<String> header = layout.valueColumns();
        // A lone column with a number for its name is some other element's, not everyone's.
        boolean isLone = own.isEmpty() && header.size() == 1 && !header.get(0).matches("\\d+");
        String shared = !source.column().isEmpty() ? source.column() : isLone ? header.get(0) : "";
        if (own.isEmpty() && shared.isEmpty()) {
            setting.reject(
                    setting.key() + " does not say which of the columns " + Words.list(header) + " to use.",
                    "Write {series: FILE, column: NAME}, or name each column after its element.");
            return Map.of();
        }
        List<String> unused = header.stream()
                .filter(each ->
                        shared.isEmpty() && source.columns().isEmpty() && each.matches("\\d+") && !own.contains(each))
                .toList();
        if (!unused.isEmpty()) {
            setting.warn("The columns " + Words.list(unused) + " of " + setting.key() + " are not used there.");
        }
        List<String> wanted = new ArrayList<>(own);
        if (!shared.isEmpty() && own.size() < elements.size()) {
            wanted.add(shared);
        }
        Map<String, Parameter> parameters = new HashMap<>();
        files.covering(source, SeriesColumn.all(wanted, key.range(), 1), quantity())
                .ifPresent(series -> {
                    Map<String, Integer> columns = new HashMap<>();
                    own.forEach(element -> columns.put(element, columns.size()));
                    for (String element : shared.isEmpty() ? own : elements) {
                        int column = columns.getOrDefault(element, own.size());
                        double whole = whole(wanted.get(column), size.applyAsDouble(element));
                        parameters.put(element, interval -> whole * series.at(column, interval));
                    }
                });
        return parameters;
    }

    /** What the column's values are multiplied by. */
    private double whole(String column, double size) {
        boolean isShare = quantity() != Quantity.FACTOR
                && layout.unit(layout.pick(column).column(), quantity()).value().isShare();
        if (isShare && !Double.isFinite(size)) {
            setting.reject(
                    setting.key() + " is given in shares, but has no size that they could be shares of.",
                    "Give its series in " + (quantity() == Quantity.POWER ? "MW." : "MWh."));
            return 1;
        }
        return isShare ? size : 1;
    }

    /** Keys carry their units in their names. */
    private Quantity quantity() {
        if (key.name().endsWith("Mw") || key.name().endsWith("Mwh")) {
            return key.name().endsWith("Mw") ? Quantity.POWER : Quantity.ENERGY;
        }
        return key.name().matches("(?i).*(price|premium)") ? Quantity.NUMBER : Quantity.FACTOR;
    }
}

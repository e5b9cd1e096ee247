package io.windlass.importer.pypsa;

import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.InputException;
import io.windlass.input.Range;
import io.windlass.input.Table;
import io.windlass.input.Words;
import io.windlass.output.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;

/** A row of one of PyPSA's tables, with its series. An attribute that is left out has the default that is asked with it. */
final class Component {
    /** PyPSA's infinite capacities become this many MW or MWh. */
    static final double UNLIMITED = 1e7;

    private final ComponentTable table;
    private final int line;
    private final String name;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Double> numbers = new HashMap<>();

    Component(ComponentTable table, Table row, int nameColumn) {
        this.table = table;
        line = row.line();
        name = PypsaTable.composed(row.text(nameColumn));
        for (int column = 0; column < row.header().size(); column++) {
            String attribute = PypsaTable.attribute(row.header().get(column));
            if (!row.text(column).isEmpty()) {
                texts.put(attribute, PypsaTable.composed(row.text(column)));
                numbers.put(attribute, PypsaTable.number(row, column));
            }
        }
    }

    String name() {
        return name;
    }

    /** Empty if it is not given. */
    String text(String attribute) {
        return texts.getOrDefault(attribute, "");
    }

    Set<String> attributes() {
        return texts.keySet();
    }

    boolean flag(String attribute, boolean fallback) {
        return switch (text(attribute).toLowerCase(Locale.ROOT)) {
            case "", "nan" -> fallback;
            case "true", "1", "1.0" -> true;
            case "false", "0", "0.0" -> false;
            default -> throw mismatch(attribute, "True or False");
        };
    }

    boolean isActive() {
        return flag("active", true);
    }

    double number(String attribute, double fallback, Range range) {
        if (PypsaTable.isEmpty(text(attribute))) {
            return fallback;
        }
        double number = numbers.getOrDefault(attribute, Double.NaN);
        if (!range.contains(number)) {
            throw mismatch(attribute, range.description());
        }
        return number;
    }

    /** Such as {@code p_nom}. */
    double capacity(String attribute, StudyDraft study) {
        if (numbers.getOrDefault(attribute, 0.0) > Range.HUGE) {
            study.assume("An infinite " + attribute + " is " + Numbers.amount(UNLIMITED), name);
            return UNLIMITED;
        }
        return number(attribute, 0, Range.NOT_NEGATIVE);
    }

    boolean hasSeries(String attribute) {
        return table.series(attribute).containsKey(name);
    }

    /** For each snapshot: its series, or else its one value. Only a fallback of NaN lets a series have gaps. */
    double[] values(String attribute, double fallback, Range range) {
        double[] series = table.series(attribute).get(name);
        if (series == null) {
            double[] same = new double[table.snapshotCount()];
            Arrays.fill(same, number(attribute, fallback, range));
            return same;
        }
        for (int i = 0; i < series.length; i++) {
            if (!range.contains(series[i]) && !(Double.isNaN(series[i]) && Double.isNaN(fallback))) {
                String found = Double.isNaN(series[i]) ? "is empty" : "holds " + Words.number(series[i]);
                throw table.seriesError(
                        attribute,
                        i,
                        "Column " + Words.quote(name) + " " + found + ".",
                        "Give " + range.description() + ".");
            }
        }
        return series.clone();
    }

    /** The mean of what cannot change with time in a study. */
    double steady(String attribute, double fallback, Range range, StudyDraft study) {
        double[] values = values(attribute, fallback, range);
        if (SnapshotValues.isConstant(values)) {
            return values[0];
        }
        study.leaveOut("How " + attribute + " of " + table.plural() + " changes with time. Its mean holds", name);
        return Arrays.stream(values).average().orElseThrow();
    }

    /** Whether it has any other value than the default, which may be NaN or infinite. */
    boolean isSet(String attribute, double fallback) {
        DoublePredicate differs = value -> !Double.isNaN(value) && value != fallback;
        double[] series = table.series(attribute).get(name);
        return series == null
                ? differs.test(numbers.getOrDefault(attribute, Double.NaN))
                : Arrays.stream(series).anyMatch(differs);
    }

    /** Notes each of these attributes that is set. */
    void leaveOut(StudyDraft study, double fallback, String... attributes) {
        for (String attribute : attributes) {
            if (isSet(attribute, fallback)) {
                leaveOut(study, attribute);
            }
        }
    }

    void leaveOut(StudyDraft study, String what) {
        study.leaveOut("The " + what + " of " + table.plural(), name);
    }

    private InputException mismatch(String attribute, String wanted) {
        return error(
                "The " + attribute + " of " + Words.quote(name) + " is " + Words.quote(text(attribute)) + ".",
                "Give " + wanted + ".");
    }

    InputException error(String cause, String remedy) {
        return new InputException(table.file().toString(), line, cause, remedy);
    }
}

package io.windlass.report.results;

import io.windlass.event.RunDescription;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Finds the element that a row of a result file is about. */
public final class ElementIndex {
    private final String column;
    private final Map<String, Integer> indices = new HashMap<>();

    public ElementIndex(String column, List<String> names) {
        this.column = column;
        for (int index = 0; index < names.size(); index++) {
            indices.put(names.get(index), index);
        }
    }

    public static ElementIndex ofBuses(RunDescription run) {
        return of("bus", run.buses(), bus -> bus);
    }

    public static ElementIndex ofLines(RunDescription run) {
        return of("line", run.lines(), RunDescription.Branch::line);
    }

    public static ElementIndex ofLinks(RunDescription run) {
        return of("link", run.links(), RunDescription.Link::name);
    }

    /** @param name an element's cell in that column */
    public static <T> ElementIndex of(String column, List<T> elements, Function<T, Object> name) {
        return new ElementIndex(
                column, elements.stream().map(name).map(String::valueOf).toList());
    }

    public Optional<Integer> find(String name) {
        return Optional.ofNullable(indices.get(name));
    }

    public int indexOf(ResultRow row) {
        Integer index = indices.get(row.text(column));
        if (index == null) {
            throw row.damaged("The run has no " + column + " '" + row.text(column) + "'.");
        }
        return index;
    }
}

package io.windlass.importer.iidm;

import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A grid as PowSyBl read it, with what its format says and PowSyBl does not keep.
 *
 * @param buses by the identifier of a bus of the bus-breaker view, where the format numbers its buses
 * @param ratingsMw rateA, rateB and rateC, by the identifier of a branch or by {@link #windingId}
 * @param isOrdered whether the source has an order of elements; if not, they get their rows by name
 */
public record SourceGrid(
        Network network, Map<String, NumberedBus> buses, Map<String, double[]> ratingsMw, boolean isOrdered) {
    /** A generator's property, where its format names the fuel more exactly than PowSyBl does. */
    public static final String FUEL = "windlass.fuel";

    /** @param type MATPOWER's, which is also that of PSS/E */
    public record NumberedBus(int number, int type, int area, double shuntMw) {}

    public SourceGrid(Network network, boolean isOrdered) {
        this(network, Map.of(), Map.of(), isOrdered);
    }

    /** @param winding from 1 */
    public static String windingId(Identifiable<?> transformer, int winding) {
        return transformer.getId() + " winding " + winding;
    }

    <T extends Identifiable<?>> List<T> inOrder(Stream<T> elements) {
        Comparator<T> byName =
                Comparator.<T, String>comparing(each -> each.getNameOrId()).thenComparing(each -> each.getId());
        return (isOrdered ? elements : elements.sorted(byName)).toList();
    }
}

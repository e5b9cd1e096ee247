package io.windlass.dispatch.element;

import io.windlass.event.RunDescription;
import io.windlass.event.RunDescription.Disturbed;
import io.windlass.grid.Bus;
import io.windlass.grid.Generator;
import io.windlass.grid.Grid;
import io.windlass.grid.Line;
import io.windlass.study.Disturbance;
import io.windlass.study.Farm;
import io.windlass.study.Study;
import io.windlass.study.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The disturbances that a run meets: those that its study states, and the outages that it draws. */
public final class DisturbanceEvents {
    /** A run with no set end would draw outages for ever. */
    private static final int LISTED_INTERVALS_WITHOUT_END = 10_000;

    private DisturbanceEvents() {}

    public static List<Disturbed> describe(Study study) {
        int intervals =
                Math.min(study.timeline().intervals(), study.conditions().coveredIntervals());
        List<Disturbed> described = new ArrayList<>();
        for (Disturbance stated : study.disturbances()) {
            if (stated.last() >= 0 && stated.first() < intervals) {
                String kind = stated.effect().getClass().getSimpleName();
                described.add(describe(study, Character.toLowerCase(kind.charAt(0)) + kind.substring(1), stated));
            }
        }
        int listed = intervals == Timeline.OPEN_ENDED ? LISTED_INTERVALS_WITHOUT_END : intervals;
        for (int interval = 0; interval < listed; interval++) {
            for (Disturbance each : study.conditions().disturbancesIn(interval)) {
                if (Math.max(0, each.first()) == interval
                        && !study.disturbances().contains(each)) {
                    described.add(describe(study, "forcedOutage", each));
                }
            }
        }
        described.sort(Comparator.comparingInt(Disturbed::first));
        return described;
    }

    private static Disturbed describe(Study study, String kind, Disturbance disturbance) {
        Disturbance.Effect effect = disturbance.effect();
        double amount = effect instanceof Disturbance.LoadSurge surge
                ? surge.factor()
                : effect instanceof Disturbance.ForecastBias bias ? bias.shareOfCapacity() : 0;
        return new Disturbed(
                kind,
                disturbance.first(),
                disturbance.last(),
                disturbance.announced(),
                elements(study, effect),
                amount);
    }

    private static List<String> elements(Study study, Disturbance.Effect effect) {
        Grid grid = study.grid();
        if (effect instanceof Disturbance.GeneratorTrip trip) {
            return named(trip.generators(), grid.generators(), Generator::row);
        } else if (effect instanceof Disturbance.LineLoss loss) {
            return named(loss.lines(), grid.lines(), Line::row);
        } else if (effect instanceof Disturbance.StorageTrip trip) {
            return named(trip.stores(), StorageEvents.describe(study), RunDescription.Store::name);
        } else if (effect instanceof Disturbance.LinkLoss loss) {
            return named(loss.links(), LinkEvents.describe(study), RunDescription.Link::name);
        } else if (effect instanceof Disturbance.LoadSurge surge
                && surge.buses().size() < grid.buses().size()) {
            return named(surge.buses(), grid.buses(), Bus::number);
        } else if (effect instanceof Disturbance.Storm storm) {
            return named(storm.farms(), study.wind().farms(), Farm::name);
        } else if (effect instanceof Disturbance.ForecastBias bias) {
            return named(bias.farms(), study.wind().farms(), Farm::name);
        }
        return List.of();
    }

    private static <T> List<String> named(List<Integer> indices, List<T> all, Function<T, Object> name) {
        return indices.stream().map(all::get).map(name).map(String::valueOf).toList();
    }
}

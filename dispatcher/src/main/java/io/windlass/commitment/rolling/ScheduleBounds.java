package io.windlass.commitment.rolling;

import io.windlass.commitment.Schedule;
import io.windlass.commitment.UnitRuns;
import io.windlass.grid.CostCurve;
import io.windlass.model.Horizon;
import io.windlass.study.Period;
import io.windlass.study.ReserveTerms;
import io.windlass.study.ReserveTerms.Holder;
import io.windlass.study.Study;
import io.windlass.study.UnitTerms;
import io.windlass.study.UnitTerms.Duty;
import io.windlass.study.commitment.CommitmentSettings;
import io.windlass.study.commitment.CommitmentTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a schedule into the units' terms, so that a plan stays a linear program and gives the prices. */
public final class ScheduleBounds {
    private static final CostCurve NO_COST = CostCurve.polynomial(0, 0, 0);
    private static final UnitTerms OFF = new UnitTerms(0, 0, 0, 0, 0, 0, 1, 0, NO_COST, false, Duty.OFF, 0);

    private ScheduleBounds() {}

    /** The plan of a study's first interval, on the schedule of its first commitment. */
    public static Horizon firstPlan(Study study, Horizon plan, Schedule schedule) {
        CommitmentSettings settings = Objects.requireNonNull(study.commitment());
        ScheduleInForce inForce =
                new ScheduleInForce(study, 0, -1, schedule.on(), new UnitRuns(settings.initialRuns()));
        return of(plan, inForce, settings.every(), settings.quickHorizon() > 0);
    }

    /**
     * @param nextFull the period of the next full commitment
     * @param hasQuick whether quick commitments come before it
     */
    static Horizon of(Horizon horizon, ScheduleInForce schedule, int nextFull, boolean hasQuick) {
        List<Period> periods = new ArrayList<>();
        for (int t = 0; t < horizon.periodCount(); t++) {
            List<UnitTerms> units = new ArrayList<>();
            for (int g = 0; g < horizon.generatorCount(); g++) {
                UnitTerms unit = horizon.unit(t, g);
                CommitmentTerms terms = schedule.terms(t, g);
                if (schedule.on()[t][g]) {
                    Duty duty = schedule.starts(t, g) ? Duty.STARTING : Duty.RUNNING;
                    units.add(below(unit, schedule.ceilingMw(t, g), schedule.stoppingMw(t, g), duty));
                } else {
                    boolean couldStart = schedule.mayStart(t, g) && t >= (hasQuick && terms.isQuick() ? 1 : nextFull);
                    units.add(couldStart ? standby(unit, terms) : OFF);
                }
            }
            boolean[] on = schedule.on()[t];
            periods.add(with(
                    horizon.period(t),
                    units,
                    other -> other instanceof ReserveTerms product ? heldBy(product, on) : other));
        }
        return horizon.withPeriods(periods);
    }

    /** Tells a quick commitment of the slow units that are coming down for a stop, which may lie past its end. */
    static Horizon beforeStops(Horizon outlook, ScheduleInForce schedule) {
        return outlook.withPeriods(IntStream.range(0, outlook.periodCount())
                .mapToObj(t -> {
                    List<UnitTerms> units = IntStream.range(0, outlook.generatorCount())
                            .mapToObj(g -> schedule.terms(t, g).isQuick()
                                    ? outlook.unit(t, g)
                                    : below(
                                            outlook.unit(t, g),
                                            schedule.ceilingBeforeStopMw(t, g),
                                            schedule.stoppingMw(t, g),
                                            Duty.RUNNING))
                            .toList();
                    return with(outlook.period(t), units, UnaryOperator.identity());
                })
                .toList());
    }

    private static UnitTerms below(UnitTerms unit, double ceilingMw, double stoppingMw, Duty duty) {
        double maxMw = Math.min(unit.maxMw(), Math.max(unit.minMw(), ceilingMw));
        return new UnitTerms(
                unit.minMw(),
                maxMw,
                unit.rampUpMw(),
                unit.rampDownMw(),
                unit.upLimitMw(),
                unit.downLimitMw(),
                unit.upPrice(),
                unit.downPrice(),
                unit.cost(),
                unit.regulatesAlongCurve(),
                duty,
                Math.min(maxMw, Math.max(unit.minMw(), stoppingMw)));
    }

    /** It cannot regulate down, so that price need only keep {@code C⁺ + C⁻} positive. */
    private static UnitTerms standby(UnitTerms unit, CommitmentTerms terms) {
        double price = terms.standbyPrice();
        return new UnitTerms(
                0, unit.maxMw(), 0, 0, unit.maxMw(), 0, price, Math.max(0, 1 - price), NO_COST, false, Duty.STANDBY, 0);
    }

    private static ReserveTerms heldBy(ReserveTerms product, boolean[] on) {
        Set<Holder> holders = product.holders().stream()
                .filter(holder -> holder.kind() != Holder.Kind.GENERATOR || on[holder.element()])
                .collect(Collectors.toCollection(TreeSet::new));
        return new ReserveTerms(
                product.name(),
                product.isUp(),
                product.requirementMw(),
                product.withinHours(),
                product.shortfallPrice(),
                holders);
    }

    private static Period with(Period period, List<UnitTerms> units, UnaryOperator<Record> otherTerms) {
        return new Period(
                period.demandMw(),
                period.shuntMw(),
                units,
                period.responses(),
                period.spillPrice(),
                period.shedPrice(),
                period.surplusPrice(),
                period.linesOut(),
                period.otherTerms().stream().map(otherTerms).toList());
    }
}

package io.windlass.event;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import io.windlass.grid.CostCurve;
import io.windlass.stored.Added;
import io.windlass.stored.Stored;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the dispatch topic carries: {@link Started}, then for each interval {@link Committed} if units are committed in
 * it, {@link Planned} and {@link Balanced}, then {@link Ended}. They are enough to rebuild every result. Powers and
 * prices are rounded to six decimals, prices are per MWh, and arrays are indexed like the lists of the {@link
 * RunDescription}.
 */
@Stored
public sealed interface DispatchEvent {

    record Started(RunDescription run) implements DispatchEvent {}

    /**
     * The schedule that a commitment chose, from this interval on.
     *
     * @param on by period and generator
     * @param objective its cost over the commitment's horizon, starts and stops included
     * @param bound no schedule costs less
     * @param seconds the only value that differs between two runs
     */
    record Committed(
            int interval, Instant time, Stage stage, boolean[][] on, double objective, double bound, double seconds)
            implements DispatchEvent {
        public enum Stage {
            FULL,
            QUICK
        }

        /** The proven gap, as a share of the objective. */
        public double gap() {
            return Math.max(0, objective - bound) / Math.max(1, Math.abs(objective));
        }
    }

    /**
     * The first period of an interval's plan. Second-stage values are means over the scenarios.
     *
     * @param regulationMw per generator, {@code up − down}
     * @param windMw per farm, after spill
     * @param loadMw per bus: demand and shunt, after response and shed
     * @param forecastIssued null when no forecast covered the interval and the last observed wind stood in
     */
    record Planned(
            int interval,
            Instant time,
            double[] setpointMw,
            double[] price,
            double[] regulationMw,
            double[] windMw,
            @Added List<SolarUse> solar,
            double[] loadMw,
            double[] surplusMw,
            double[] flowMw,
            @Added List<LinkFlow> links,
            @Added List<StoreUse> storage,
            @Added double[] reservePrice,
            @Nullable Instant forecastIssued,
            List<WindBand> forecast,
            SolveReport solve)
            implements DispatchEvent {}

    /**
     * What happened in an interval.
     *
     * @param observed false when no observation came and the forecast's mean stood in
     * @param setpointMw as delivered: the plan's, unless a surprise took the unit out
     * @param responseMw per flexible load, {@code more − less}
     * @param debtMwh per flexible load, what it has put off in a window that stays open; empty in older events
     * @param statuses null in a run without commitment
     * @param network null when it would hold nothing
     * @param offers null when they are those of the interval before
     */
    record Balanced(
            int interval,
            Instant time,
            boolean observed,
            double[] setpointMw,
            double[] upMw,
            double[] downMw,
            double[] availableMw,
            double[] usedMw,
            @Added List<SolarUse> solar,
            double[] demandMw,
            double[] shuntMw,
            double[] responseMw,
            @Added double[] debtMwh,
            double[] shedMw,
            double[] surplusMw,
            double[] price,
            double[] flowMw,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            NetworkLimits network,

            @Added List<LinkFlow> links,
            @Added List<StoreUse> storage,
            @Added List<HeldReserve> reserves,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Statuses statuses,

            List<Shortfall> shortfalls,
            @Nullable Offers offers,
            SolveReport solve)
            implements DispatchEvent {}

    /** The run is over after this many intervals. A plan that was not balanced by now is void. */
    record Ended(int intervals) implements DispatchEvent {}

    /** What a solar farm could give, and what it gave after spill. */
    record SolarUse(double availableMw, double usedMw) {}

    /** What a link takes in each direction, before the loss. */
    record LinkFlow(double forwardMw, double backwardMw) {}

    /** A store's powers at the grid, the inflow that it let pass, and its energy at the interval's end. */
    record StoreUse(double chargeMw, double dischargeMw, double overflowMw, double energyMwh) {}

    /**
     * One reserve product.
     *
     * @param price per MW and hour
     * @param awards without those of 0
     */
    record HeldReserve(double requiredMw, double shortMw, double price, List<HeldAward> awards) {}

    /** {@code kind} is {@code generator}, {@code storage} or {@code farm}. A generator's name is its row. */
    record HeldAward(String kind, String name, double mw) {}

    /**
     * Which units run in an interval.
     *
     * @param on per generator; true for one that is not switchable
     * @param starts the units that were off before it and are on in it, and {@code stops} the reverse
     * @param unavailable the rows of those that are not switchable, and have no power available in it
     */
    record Statuses(
            boolean[] on,
            List<StatusChange> starts,
            List<StatusChange> stops,
            @Added List<Integer> unavailable) {}

    /** {@code generator} is the row in the case's table, from 1. A stop by an outage costs 0. */
    record StatusChange(int generator, double cost) {}

    /** The forecast for all farms together, {@code lead} periods after the planned one. */
    record WindBand(
            int lead,
            double meanMw,
            double minMw,
            double p10Mw,
            double p25Mw,
            double p50Mw,
            double p75Mw,
            double p90Mw,
            double maxMw) {}

    /** The size and outcome of one solve. {@code seconds} is the only value that differs between two runs. */
    record SolveReport(
            double objective,
            String solver,
            String binding,
            int periods,
            int scenarios,
            int iterations,
            int rounds,
            double gap,
            @Nullable String fallbackReason,
            double seconds) {}

    /** The terms of (11), per generator, flexible load, farm, store and reserve product. */
    record Offers(
            List<UnitOffer> units,
            List<ResponseOffer> responses,
            List<Double> spillPrice,
            @Added List<Double> solarSpillPrice,
            double shedPrice,
            double surplusPrice,
            @Added List<Double> dischargePrice,
            @Added List<Double> shortfallPrice) {}

    /** @param regulatesAlongCurve whether fuel is paid on the output, as in (13); the prices are then premiums on top */
    record UnitOffer(
            @JsonSerialize(converter = StoredCostCurve.Store.class)
            @JsonDeserialize(converter = StoredCostCurve.Restore.class)
            CostCurve cost,

            double upPrice,
            double downPrice,
            @Added @JsonInclude(JsonInclude.Include.ALWAYS) boolean regulatesAlongCurve) {}

    record ResponseOffer(double morePrice, double lessPrice) {}

    /**
     * Load shed, power dumped or wind spilled at a bus, and the limit that made it so.
     *
     * @param farm for spill
     * @param line the row of the binding line, when the limit is one of a line's
     * @param outage for {@code SECURITY}, the row of the line whose loss it guards against; otherwise 0
     * @param element the name of the link, reserve product or store, when the limit is one of theirs; otherwise empty
     */
    record Shortfall(
            Kind kind,
            int bus,
            @Nullable String farm,
            double mw,
            Limit limit,
            @Nullable Integer line,
            @Added int outage,
            @Added String element) {

        /** Less than this is a solver's rounding, and is not reported. */
        public static final double THRESHOLD_MW = 1e-3;

        public enum Kind {
            SHED,
            SURPLUS,
            SPILL
        }

        public enum Limit {
            /** A line at its rating stands between the bus and the units that could help. */
            LINE,
            /** The units that could help have used all their regulation. */
            REGULATION,
            /** As above, and their set-points had already moved as fast as they can. */
            RAMP,
            /** The units that could help are at their highest output. */
            CAPACITY,
            /** The units that could help are at their lowest output. */
            MINIMUM_OUTPUT,
            /** The bus's island has no unit. */
            ISLAND,
            /** A unit could have helped, at a higher cost. */
            PRICE,
            /** As {@link #LINE}, where the line's angle limit is reached before its rating. */
            ANGLE,
            /** A line would pass its emergency rating if another were lost. */
            SECURITY,
            /** A link carries all that it can. */
            LINK,
            /** The room that could help is held as reserve. */
            RESERVE,
            /** A store is at a limit of its power or its energy, and no unit could help. */
            STORAGE,
            /** As {@link #MINIMUM_OUTPUT}, where the study sets that output, as for plant whose power must be taken. */
            MUST_TAKE,
            /** As {@link #CAPACITY}, where others that could help are switched off. */
            COMMITMENT;

            public boolean namesLine() {
                return this == LINE || this == ANGLE || this == SECURITY;
            }
        }
    }
}

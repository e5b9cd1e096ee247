package io.windlass.dispatch;

import io.windlass.event.DispatchEvent;
import io.windlass.event.DispatchEvent.Offers;
import io.windlass.event.DispatchEvent.ResponseOffer;
import io.windlass.event.DispatchEvent.SolveReport;
import io.windlass.event.DispatchEvent.UnitOffer;
import io.windlass.event.DispatchEvent.WindBand;
import io.windlass.model.Decisions;
import io.windlass.model.Horizon;
import io.windlass.solver.Solution;
import io.windlass.study.Period;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The first period of a solved horizon, and the event that tells of it. */
record SolvedInterval(int interval, Instant time, Horizon horizon, Solution solution, double seconds) {

    /** Within their bounds, which a solver may miss by its tolerance. */
    double[] setpointsMw() {
        double[] solved = solution.decisions().setpointMw()[0];
        double[] setpoints = new double[solved.length];
        Arrays.setAll(
                setpoints,
                g -> Math.max(horizon.lowestSetpointMw(0, g), Math.min(solved[g], horizon.highestSetpointMw(0, g))));
        return setpoints;
    }

    /** {@code more − less} of each flexible load. */
    double[] responseMw(int block) {
        return difference(solution.decisions().moreMw(), solution.decisions().lessMw(), block);
    }

    DispatchEvent.Planned planned(@Nullable Instant forecastIssued, List<WindBand> forecast) {
        Decisions x = solution.decisions();
        return new DispatchEvent.Planned(
                interval,
                time,
                rounded(setpointsMw()),
                rounded(solution.duals().prices(horizon, 0)),
                rounded(mean(this::regulationMw)),
                rounded(mean(this::usedWindMw)),
                rounded(mean(this::loadMw)),
                rounded(mean(block -> column(x.surplusMw(), block))),
                rounded(horizon.network(0).flowsMw(mean(block -> x.injectionsMw(horizon, block)))),
                forecastIssued,
                forecast,
                report());
    }

    /** The previous interval's set-points tell whether a ramp binds, and its terms whether the offers are news. */
    DispatchEvent.Balanced balanced(
            boolean observed, double @Nullable [] previousSetpointsMw, @Nullable Period previousPeriod) {
        Decisions x = solution.decisions();
        Period period = horizon.period(0);
        double[] regulationMw = regulationMw(0);
        double[] flowsMw = x.flowsMw(horizon, 0);
        Offers offers = offers(period);
        return new DispatchEvent.Balanced(
                interval,
                time,
                observed,
                rounded(setpointsMw()),
                rounded(Arrays.stream(regulationMw).map(mw -> Math.max(mw, 0)).toArray()),
                rounded(Arrays.stream(regulationMw).map(mw -> Math.max(-mw, 0)).toArray()),
                rounded(horizon.windMw(0)),
                rounded(usedWindMw(0)),
                rounded(period.demandMw()),
                rounded(period.shuntMw()),
                rounded(responseMw(0)),
                rounded(column(x.shedMw(), 0)),
                rounded(column(x.surplusMw(), 0)),
                rounded(solution.duals().prices(horizon, 0)),
                rounded(flowsMw),
                new BindingLimits(horizon, solution, flowsMw, previousSetpointsMw).shortfalls(),
                previousPeriod != null && offers.equals(offers(previousPeriod)) ? null : offers,
                report());
    }

    private static Offers offers(Period period) {
        return new Offers(
                period.units().stream()
                        .map(unit -> new UnitOffer(unit.cost(), unit.upPrice(), unit.downPrice()))
                        .toList(),
                period.responses().stream()
                        .map(load -> new ResponseOffer(load.morePrice(), load.lessPrice()))
                        .toList(),
                Arrays.stream(period.spillPrice()).boxed().toList(),
                period.shedPrice(),
                period.surplusPrice());
    }

    private SolveReport report() {
        Solution.Effort effort = solution.effort();
        return new SolveReport(
                rounded(solution.certificate().objective()),
                effort.solver(),
                effort.binding(),
                horizon.periodCount(),
                horizon.scenarioCount(),
                effort.iterations(),
                effort.rounds(),
                solution.certificate().gap(),
                effort.fallbackReason(),
                rounded(seconds));
    }

    private double[] regulationMw(int block) {
        return difference(solution.decisions().upMw(), solution.decisions().downMw(), block);
    }

    private double[] usedWindMw(int block) {
        double[] availableMw = horizon.windMw(block);
        double[] usedMw = column(solution.decisions().spillMw(), block);
        Arrays.setAll(usedMw, farm -> Math.max(0, availableMw[farm] - usedMw[farm]));
        return usedMw;
    }

    private double[] loadMw(int block) {
        Period period = horizon.period(0);
        double[] loadMw = column(solution.decisions().shedMw(), block);
        Arrays.setAll(loadMw, bus -> period.demandMw()[bus] + period.shuntMw()[bus] - loadMw[bus]);
        double[] responseMw = responseMw(block);
        for (int load = 0; load < responseMw.length; load++) {
            loadMw[horizon.response(0, load).bus()] += responseMw[load];
        }
        return loadMw;
    }

    /** Over the first period's scenarios. */
    private double[] mean(IntFunction<double[]> valuesInBlock) {
        double[] mean = new double[valuesInBlock.apply(0).length];
        for (int block = 0; block < horizon.firstBlock(1); block++) {
            double[] values = valuesInBlock.apply(block);
            double weight = horizon.weight(block);
            for (int i = 0; i < mean.length; i++) {
                mean[i] += weight * values[i];
            }
        }
        return mean;
    }

    /** One block's values of a variable that cannot be negative. */
    private static double[] column(double[][] byElementAndBlock, int block) {
        return Arrays.stream(byElementAndBlock)
                .mapToDouble(row -> Math.max(0, row[block]))
                .toArray();
    }

    private static double[] difference(double[][] plus, double[][] minus, int block) {
        double[] net = new double[plus.length];
        Arrays.setAll(net, i -> plus[i][block] - minus[i][block]);
        return net;
    }

    private static double[] rounded(double[] values) {
        return Arrays.stream(values).map(SolvedInterval::rounded).toArray();
    }

    /** To the result files' six decimals, which keeps events short. Adding 0 turns −0 into 0. */
    static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6 + 0.0;
    }
}

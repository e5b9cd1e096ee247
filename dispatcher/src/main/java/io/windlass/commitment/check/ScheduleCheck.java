package io.windlass.commitment.check;

import io.windlass.commitment.problem.Adequacy;
import io.windlass.commitment.problem.CommitmentProblem;
import io.windlass.grid.DcNetwork;
import io.windlass.input.Words;
import io.windlass.model.BlockFlows;
import io.windlass.model.Decisions;
import io.windlass.model.Family;
import io.windlass.model.FlowLimit;
import io.windlass.model.Horizon;
import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.Chain;
import io.windlass.model.formulation.Variable;
import io.windlass.solver.SolveException;
import io.windlass.study.ReserveTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks a schedule, with its dispatch, against every rule of a commitment, and works out what it costs. */
public final class ScheduleCheck {
    private static final double COST_TOLERANCE = 1e-5;

    private final CommitmentProblem problem;
    private final Horizon horizon;
    private final Decisions decisions;
    private final Verdict verdict = new Verdict();
    /** By generator and period. */
    private final List<List<RunCheck.Room>> rooms = new ArrayList<>();

    private ScheduleCheck(CommitmentProblem problem, Decisions decisions) {
        this.problem = problem;
        this.decisions = decisions;
        horizon = problem.horizon();
    }

    /**
     * Returns the cost.
     *
     * @param on by period and generator
     * @param claimed the cost that the search found
     * @throws SolveException naming the first rule that is broken, or if the cost is another
     */
    public static double cost(CommitmentProblem problem, boolean[][] on, Decisions decisions, double claimed) {
        ScheduleCheck check = new ScheduleCheck(problem, decisions);
        check.units(on);
        List<BlockRow> limits = problem.limits();
        for (int t = 0; t < on.length; t++) {
            check.otherElements(t, limits);
            check.reserves(t);
            check.grid(t);
            if (problem.adequacy().applies()) {
                check.adequacy(t);
            }
        }
        problem.chains().forEach(check::chain);
        double cost = check.verdict.cost();
        // A rounding of the size that the rules allow may stand at the dearest price.
        double rounding = Verdict.TOLERANCE_MW
                * problem.horizon().hours()
                * problem.formulation().lastResortPrice();
        if (!(Math.abs(cost - claimed) <= COST_TOLERANCE * Math.abs(cost) + rounding)) {
            throw new SolveException("its schedule costs " + Words.number(cost) + ", and not " + Words.number(claimed));
        }
        return cost;
    }

    private void units(boolean[][] on) {
        Map<ReserveTerms.Holder, List<Integer>> awards = IntStream.range(
                        0, horizon.awards().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        award -> horizon.awards().get(award).holder()));
        for (int g = 0; g < horizon.generatorCount(); g++) {
            List<Integer> own =
                    awards.getOrDefault(new ReserveTerms.Holder(ReserveTerms.Holder.Kind.GENERATOR, g), List.of());
            rooms.add(new RunCheck(problem, g, on, decisions, own, verdict).check());
        }
    }

    private void otherElements(int t, List<BlockRow> limits) {
        for (Variable variable : problem.variables()) {
            double mw = variable.in(decisions)[t];
            verdict.atMost(
                    Math.max(-mw, mw - variable.limitMw().at(t, t)),
                    0,
                    t,
                    () -> name(variable.family(), variable.label()));
            verdict.add(horizon.hours() * variable.price().at(t, t) * mw);
        }
        for (BlockRow row : limits) {
            verdict.atMost(
                    row.activityMw(decisions, t, t),
                    row.limitMw().at(t, t),
                    t,
                    () -> name(row.constraint(), row.label()));
        }
    }

    private void chain(Chain chain) {
        for (Chain.Stretch stretch : chain.stretches()) {
            double mw = chain.entries(stretch).stream()
                    .mapToDouble(entry -> entry.factor() * entry.variable().in(decisions)[entry.t()])
                    .sum();
            verdict.atMost(
                    Math.abs(mw - stretch.requiredMw()),
                    0,
                    stretch.endPeriod() - 1,
                    () -> name(chain.constraint(), chain.label()));
        }
    }

    private static String name(Enum<?> quantity, String label) {
        return "the limit " + quantity.name().toLowerCase(Locale.ROOT) + "_" + label;
    }

    /** (19) */
    private void reserves(int t) {
        double[] heldMw = decisions.across(Family.SHORT, problem.productCount(), t);
        for (int award = 0; award < horizon.awards().size(); award++) {
            heldMw[horizon.awards().get(award).product()] += decisions.of(Family.AWARD, award)[t];
        }
        for (int product = 0; product < heldMw.length; product++) {
            verdict.atMost(problem.requiredMw(t, product), heldMw[product], t, () -> "a reserve requirement (19)");
        }
    }

    /** (1), (9) and (22) */
    private void grid(int t) {
        double[][] injectionsMw = problem.formulation().injectionsMw(decisions, t);
        double[] netMw = new double[horizon.network(t).islandCount()];
        for (int bus = 0; bus < injectionsMw.length; bus++) {
            netMw[horizon.network(t).islandOf(bus)] += injectionsMw[bus][0];
        }
        Arrays.stream(netMw).forEach(mw -> verdict.atMost(Math.abs(mw), 0, t, () -> "the power balance (1)"));
        for (FlowLimit.Loading found :
                problem.formulation().screen(BlockFlows.ofOneBlock(horizon, t, injectionsMw, 0), 1)) {
            verdict.atMost(found.excessMw(horizon), 0, t, () -> found.limit().describe(horizon));
        }
    }

    /** (27), scenario by scenario. */
    private void adequacy(int t) {
        DcNetwork network = horizon.network(t);
        double[] headMw = new double[network.islandCount()];
        double[] footMw = new double[headMw.length];
        double[] restingMw = new double[headMw.length];
        for (int g = 0; g < rooms.size(); g++) {
            int island = network.islandOf(horizon.grid().generators().get(g).bus());
            headMw[island] += rooms.get(g).get(t).headMw();
            footMw[island] += rooms.get(g).get(t).footMw();
            restingMw[island] += rooms.get(g).get(t).restingMw();
        }
        for (int farm = 0; farm < horizon.farms().size(); farm++) {
            headMw[network.islandOf(horizon.farms().get(farm).bus())] += Math.min(
                    decisions.of(Family.SPILL, farm)[t], problem.adequacy().mostSpillRoomMw(t, farm));
        }
        double[][] deficitsMw = problem.adequacy().deficitsMw(t);
        double[] probabilities = problem.adequacy().probabilities();
        Adequacy.Prices prices = problem.adequacy().prices(t);
        for (int island = 0; island < headMw.length; island++) {
            for (int s = 0; s < probabilities.length; s++) {
                double lackMw = Math.max(0, deficitsMw[island][s] - headMw[island]);
                double startedMw = Math.min(lackMw, restingMw[island]);
                double wastedMw = Math.max(0, -deficitsMw[island][s] - footMw[island]);
                double perHour = prices.started() * startedMw
                        + prices.shed() * (lackMw - startedMw)
                        + prices.wasted() * wastedMw;
                verdict.add(horizon.hours() * probabilities[s] * perHour);
            }
        }
    }
}

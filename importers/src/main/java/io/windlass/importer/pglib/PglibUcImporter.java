package io.windlass.importer.pglib;

import io.windlass.importer.draft.CaseDraft;
import io.windlass.importer.draft.CostPoints;
import io.windlass.importer.draft.Importer;
import io.windlass.importer.draft.Keys;
import io.windlass.importer.draft.StartTiers;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.importer.draft.TimedValues;
import io.windlass.input.InputException;
import io.windlass.input.Limits;
import io.windlass.input.Range;
import io.windlass.input.Words;
import io.windlass.output.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An instance of PGLib-UC, as a study of one bus whose first commitment is the instance's own problem. */
public final class PglibUcImporter implements Importer {
    private static final int BUS = 1;
    private static final Duration HOUR = Duration.ofHours(1);
    /** The instance allows no shortfall. At this price per MW, even a small one costs more than a start. */
    private static final double PENALTY = 1e6;

    /** Lower, so that a plan which has less room than the commitment had gives up reserve and not load. */
    private static final double RESERVE_PENALTY = 1e5;

    private static final Pattern DATED = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d).*");
    private static final Set<String> KNOWN =
            Set.of("time_periods", "demand", "reserves", "thermal_generators", "renewable_generators");
    private static final Set<String> KNOWN_OF_THERMAL = Set.of(
            "name",
            "must_run",
            "power_output_minimum",
            "power_output_maximum",
            "ramp_up_limit",
            "ramp_down_limit",
            "ramp_startup_limit",
            "ramp_shutdown_limit",
            "time_up_minimum",
            "time_down_minimum",
            "power_output_t0",
            "unit_on_t0",
            "time_up_t0",
            "time_down_t0",
            "startup",
            "piecewise_production");

    @Override
    public String wanted() {
        return "a PGLib-UC instance (.json)";
    }

    @Override
    public boolean recognises(Path source) {
        return Files.isRegularFile(source) && source.toString().matches("(?is).*\\.json(\\.gz)?");
    }

    @Override
    public void read(Path source, StudyDraft study) {
        InstanceField root = InstanceField.read(source);
        if (!root.get("thermal_generators").isPresent()) {
            throw new InputException(
                    source.toString(), 0, "This JSON has no thermal_generators.", "Give " + wanted() + ".");
        }
        int periods = (int) root.get("time_periods")
                .number(new Range(1, Limits.HORIZON, "from 1 to " + Words.count(Limits.HORIZON, "period")));
        Instant start = start(source);
        Keys keys = study.keys()
                .set("start", start.toString())
                .set("interval", "1h")
                .set("intervals", periods)
                .set("horizon", periods)
                .set("shedPrice", PENALTY)
                .set("surplusPrice", PENALTY);
        keys.section("commitment").set("every", periods).set("horizon", periods).set("quickHorizon", 0);
        keys.section("generators").set("regulationCost", "curve").set("regulation", 1);
        study.assume("Demand may go unmet at " + Numbers.amount(PENALTY) + " per MWh, where the instance forbids it");

        TimedValues demandMw = TimedValues.from(start, HOUR, root.get("demand").amounts(periods));
        study.grid().add(new CaseDraft.BusRow("", BUS, 3, demandMw.highest(), 0, 1, 1));
        keys.section("load")
                .set("profile", study.addSeries("load-profile.csv", Integer.toString(BUS), demandMw))
                .set("columns", "bus");
        double[] reserveMw =
                root.get("reserves").isPresent() ? root.get("reserves").amounts(periods) : new double[periods];
        boolean hasReserve = Arrays.stream(reserveMw).anyMatch(mw -> mw > 0);
        if (hasReserve) {
            keys.entry("reserves")
                    .set("name", "spinning")
                    .set(
                            "requirementMw",
                            study.addSeries(
                                    "reserve-requirements.csv", "spinning", TimedValues.from(start, HOUR, reserveMw)))
                    .set("shortfallPrice", RESERVE_PENALTY);
            study.assume("Reserve may fall short at " + Numbers.amount(RESERVE_PENALTY)
                    + " per MW, where the instance forbids it");
        }
        root.get("thermal_generators").members().forEach((name, unit) -> addThermal(name, unit, hasReserve, study));
        addRenewables(root.get("renewable_generators").members(), start, periods, study);
        root.members().keySet().stream()
                .filter(key -> !KNOWN.contains(key))
                .forEach(key -> study.leaveOut("Keys that PGLib-UC does not have", key));
    }

    /** The instances are named by their first day. */
    private static Instant start(Path source) {
        Matcher dated = DATED.matcher(String.valueOf(source.getFileName()));
        try {
            return Instant.parse((dated.matches() ? dated.group(1) : "2020-01-01") + "T00:00:00Z");
        } catch (DateTimeException noDay) {
            return Instant.parse("2020-01-01T00:00:00Z");
        }
    }

    private static void addThermal(String name, InstanceField unit, boolean hasReserve, StudyDraft study) {
        double maxMw = unit.get("power_output_maximum").amount();
        double minMw =
                unit.get("power_output_minimum").number(new Range(0, maxMw, "MW from 0 to its power_output_maximum"));
        boolean mustRun = unit.get("must_run").flag();
        CostPoints cost = cost(unit.get("piecewise_production"));
        Keys keys = study.addUnit(name, BUS, minMw, maxMw, mustRun ? cost : cost.switchable())
                .keys();
        double upMw = unit.get("ramp_up_limit").amount();
        double downMw = unit.get("ramp_down_limit").amount();
        double startMw = Math.min(unit.get("ramp_startup_limit").amount(), maxMw);
        double stopMw = Math.min(unit.get("ramp_shutdown_limit").amount(), maxMw);
        // The instance's ramps apply to output above the minimum, so they also bound a run's first and last hour.
        keys.set("mustRun", mustRun)
                .set("rampUpPerHour", maxMw > 0 ? upMw / maxMw : Double.NaN)
                .set("rampDownPerHour", maxMw > 0 ? downMw / maxMw : Double.NaN)
                .set("startMw", Math.min(startMw, minMw + upMw))
                .set("stopMw", Math.min(stopMw, minMw + downMw))
                .set("minUp", StartTiers.duration(unit.get("time_up_minimum").amount()))
                .set(
                        "minDown",
                        StartTiers.duration(unit.get("time_down_minimum").amount()));
        boolean isOn = unit.get("unit_on_t0").flag();
        double hours =
                Math.max(1, unit.get(isOn ? "time_up_t0" : "time_down_t0").amount());
        keys.set("initialHours", isOn ? hours : -hours);
        if (isOn) {
            keys.set(
                    "initialMw",
                    unit.get("power_output_t0").number(new Range(0, maxMw, "MW from 0 to its power_output_maximum")));
        }
        StartTiers.set(
                keys,
                name,
                unit.get("startup").items().stream()
                        .map(tier -> new StartTiers.Tier(
                                tier.get("lag").amount(), tier.get("cost").amount()))
                        .toList(),
                study);

        if (mustRun && !isOn) {
            study.leaveOut("The first start of a must-run unit that begins off", name);
        }
        if (!mustRun && Math.min(startMw, stopMw) < minMw) {
            study.assume("A limit on starting or stopping that is below the unit's minimum is raised to it", name);
        }
        if (!mustRun && hasReserve && minMw + downMw < stopMw * (1 - 1e-9)) {
            study.assume(
                    "In a run's last hour, reserve counts toward the ramp down to 0, which is a little stricter than the instance",
                    name);
        }
        unit.members().keySet().stream()
                .filter(key -> !KNOWN_OF_THERMAL.contains(key))
                .forEach(key -> study.leaveOut("Keys that PGLib-UC does not have", key));
    }

    private static CostPoints cost(InstanceField production) {
        List<CostPoints.Point> points = new ArrayList<>();
        for (InstanceField point : production.items()) {
            double lowestMw =
                    points.isEmpty() ? 0 : points.get(points.size() - 1).mw();
            double mw = point.get("mw")
                    .number(new Range(lowestMw, Range.HUGE, "MW from " + Words.number(lowestMw) + " up"));
            points.add(new CostPoints.Point(mw, point.get("cost").number(Range.ANY)));
        }
        return new CostPoints(points);
    }

    /** Each is a unit that costs nothing, between two series. */
    private static void addRenewables(Map<String, InstanceField> plants, Instant start, int periods, StudyDraft study) {
        if (plants.isEmpty()) {
            return;
        }
        List<Integer> rows = new ArrayList<>();
        plants.forEach((name, plant) -> {
            double[] maxMw = plant.get("power_output_maximum").amounts(periods);
            double[] minMw = plant.get("power_output_minimum").amounts(periods);
            if (IntStream.range(0, periods).anyMatch(t -> minMw[t] > maxMw[t])) {
                throw plant.get("power_output_minimum")
                        .mismatch("values that are nowhere above its power_output_maximum");
            }
            TimedValues availableMw = TimedValues.from(start, HOUR, maxMw);
            study.addSeries("available.csv", name, availableMw);
            study.addSeries("minimum.csv", name, TimedValues.from(start, HOUR, minMw));
            rows.add(study.addUnit(name, BUS, 0, availableMw.highest(), CostPoints.linear(0))
                    .row());
        });
        study.keys()
                .section("generators")
                .entry("units")
                .set("rows", rows)
                .set("fuel", "Renewable")
                .set("mustRun", true)
                .set("offersReserve", false)
                .set("availableMw", "available.csv")
                .set("minimumMw", "minimum.csv");
    }
}

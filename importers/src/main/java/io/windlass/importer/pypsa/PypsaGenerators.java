package io.windlass.importer.pypsa;

import io.windlass.importer.draft.DraftCost;
import io.windlass.importer.draft.Keys;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.Limits;
import io.windlass.input.Range;
import io.windlass.input.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Each generator keeps its row in the case. It is a farm if a farm can do all that it does, and otherwise a unit. */
final class PypsaGenerators {
    private static final Pattern WIND = Pattern.compile("(?i).*wind.*");
    private static final Pattern SOLAR =
            Pattern.compile("(?i)(?!.*(thermal|csp)).*(solar|photovolt|(?<![a-z])pv(?![a-z])).*");
    /** A series of prices replaces the token cost of idling, so a token minimum makes such a unit switchable. */
    private static final double TOKEN_MW = 1e-6;

    private final NetworkFolder folder;
    private final SnapshotValues values;
    private final StudyDraft study;
    private final PiecewiseCosts curves;
    private final boolean commits;
    private final Map<String, Integer> farmCounts = new HashMap<>();
    private double dearestPrice;

    PypsaGenerators(NetworkFolder folder, SnapshotValues values, StudyDraft study) {
        this.folder = folder;
        this.values = values;
        this.study = study;
        curves = new PiecewiseCosts(folder.table("generators"));
        commits = folder.table("generators").active().stream()
                .anyMatch(generator -> generator.flag("committable", false));
    }

    boolean commits() {
        return commits;
    }

    /** Of the generators that were added, per MWh and in size. */
    double dearestPrice() {
        return dearestPrice;
    }

    void add(Component generator) {
        int bus = folder.busNumber(generator, "bus");
        if (!generator.isActive()) {
            study.skipUnit(generator.name(), bus, generator.capacity("p_nom", study));
            return;
        }
        GeneratorRange range = GeneratorRange.of(generator, folder, study);
        String section = farmSection(generator, range);
        if (section.isEmpty()) {
            addUnit(generator, bus, range);
        } else {
            String name = study.uniqueName("farm", generator.name());
            study.skipUnit(generator.name(), bus, range.ceilingMw());
            Keys farms = study.keys().section(section);
            // A calm or dark day would otherwise look like shares of capacity.
            farms.set(
                    section.equals("wind") ? "actuals" : "profile",
                    SnapshotValues.inMw(values.addSeries(section + ".csv", name, range.maxMw())));
            farms.entry("farms")
                    .set("name", name)
                    .set("bus", bus)
                    .set("capacity", Math.max(range.ceilingMw(), range.sizeMw()));
        }
        generator.leaveOut(study, Double.NEGATIVE_INFINITY, "e_sum_min");
        generator.leaveOut(study, Double.POSITIVE_INFINITY, "e_sum_max");
        if (generator.flag("maintainable", false)) {
            generator.leaveOut(study, "maintenance");
        }
    }

    /** {@code wind} or {@code solar}; empty for a unit. */
    private String farmSection(Component generator, GeneratorRange range) {
        String label = generator.text("carrier").isEmpty() ? generator.name() : generator.text("carrier");
        String section =
                WIND.matcher(label).matches() ? "wind" : SOLAR.matcher(label).matches() ? "solar" : "";
        if (section.isEmpty() || !generator.hasSeries("p_max_pu")) {
            return "";
        }
        boolean isFree = !generator.isSet("marginal_cost", 0)
                && !generator.isSet("marginal_cost_quadratic", 0)
                && curves.of(generator, range, 0).isEmpty();
        boolean isUnbound = Arrays.stream(range.minMw()).allMatch(mw -> mw == 0)
                && !generator.flag("committable", false)
                && !UnitSwitching.hasRamp(generator);
        if (!isFree || !isUnbound) {
            study.assume(
                    "Wind and solar with a cost, a minimum, a ramp or commitment are units, whose availability is known in advance, since farms have none of these",
                    generator.name());
            return "";
        }
        if (farmCounts.merge(section, 1, Integer::sum) > Limits.FARMS) {
            study.assume(
                    "Wind and solar past the limit of " + Words.count(Limits.FARMS, "farm") + " are units",
                    generator.name());
            return "";
        }
        return section;
    }

    private void addUnit(Component generator, int bus, GeneratorRange range) {
        String name = study.uniqueName("unit", generator.name());
        boolean isCommittable = generator.flag("committable", false);
        double sign = range.sign();
        double[] prices = SnapshotValues.map(generator.values("marginal_cost", 0, Range.ANY), price -> price / sign);
        double[] quadratic = SnapshotValues.map(
                generator.values("marginal_cost_quadratic", 0, Range.NOT_NEGATIVE), term -> term / sign / sign);
        double idleCost = isCommittable ? generator.steady("stand_by_cost", 0, Range.ANY, study) : 0;
        Optional<DraftCost> curve = curves.of(generator, range, idleCost);
        DraftCost cost = curve.orElse(new DraftCost.Polynomial(quadratic[0], prices[0], idleCost));
        boolean hasPriceSeries = curve.isEmpty() && !SnapshotValues.isConstant(prices);
        double floorMw = isCommittable && hasPriceSeries && range.floorMw() == 0
                ? Math.min(TOKEN_MW, range.ceilingMw())
                : range.floorMw();
        StudyDraft.DraftUnit unit = study.addUnit(
                name, bus, floorMw, range.ceilingMw(), isCommittable && floorMw == 0 ? cost.switchable() : cost);
        unit.keys().set("fuel", generator.text("carrier")).set("co2PerMwh", co2PerMwh(generator));
        values.set(unit, name, "availableMw", range.maxMw(), range.maxMw()[0]);
        values.set(unit, name, "minimumMw", range.minMw(), range.minMw()[0]);
        if (hasPriceSeries) {
            values.set(unit, name, "marginalCost", prices, Double.NaN);
            if (idleCost != 0) {
                generator.leaveOut(study, "stand_by_cost, beside a series of marginal_cost,");
            }
        }
        values.set(unit, name, "quadraticCost", quadratic, hasPriceSeries || curve.isPresent() ? 0 : quadratic[0]);
        Arrays.stream(prices).forEach(price -> dearestPrice = Math.max(dearestPrice, Math.abs(price)));
        UnitSwitching switching =
                new UnitSwitching(generator, range, folder.snapshots().hours(), study);
        if (isCommittable) {
            switching.setCommitment(unit.keys());
        } else if (commits && floorMw > 0) {
            unit.keys().set("mustRun", true);
        }
        switching.setRamps(unit, name, values);
    }

    /** NaN for none. PyPSA's carriers emit per MWh of fuel. */
    private double co2PerMwh(Component generator) {
        double perMwhOfFuel = folder.table("carriers")
                .named(generator.text("carrier"))
                .map(carrier -> carrier.number("co2_emissions", 0, Range.ANY))
                .orElse(0.0);
        if (perMwhOfFuel < 0) {
            generator.leaveOut(study, "negative emissions");
        }
        return perMwhOfFuel > 0 ? perMwhOfFuel / generator.steady("efficiency", 1, Range.POSITIVE, study) : Double.NaN;
    }
}

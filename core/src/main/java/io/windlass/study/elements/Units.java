package io.windlass.study.elements;

import io.windlass.grid.CostCurve;
import io.windlass.grid.CostCurve.Piece;
import io.windlass.grid.Generator;
import io.windlass.grid.Grid;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.study.Disturbance.GeneratorTrip;
import io.windlass.study.Period;
import io.windlass.study.UnitLabel;
import io.windlass.study.UnitTerms;
import io.windlass.study.kind.Description;
import io.windlass.study.kind.ElementKind;
import io.windlass.study.kind.Elements;
import io.windlass.study.kind.GridIndex;
import io.windlass.study.kind.Key;
import io.windlass.study.kind.Key.Form;
import io.windlass.study.kind.Parameter;
import io.windlass.study.kind.PeriodDraft;
import io.windlass.study.kind.PowerRange;
import io.windlass.study.kind.StudyContext;
import io.windlass.study.kind.StudyFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The case's generators. The keys of {@code generators} hold for all, and each entry of {@code units} for some. */
public final class Units implements Elements {
    private static final Range SHARE_OF_SIZE = new Range(0, 1e6, "a share of the unit's size, 0 or more");
    private static final double DEFAULT_REGULATION = 0.1;
    private static final double DEFAULT_PREMIUM = 5;
    static final CostCurve NO_COST = CostCurve.polynomial(0, 0, 0);

    /** In the order in which they are applied, so the more specific of two keys wins. */
    private enum Term {
        RAMP("rampPerHour", SHARE_OF_SIZE, "Ramp limit as a share of the unit's size. Default: no limit."),
        RAMP_UP("rampUpPerHour", SHARE_OF_SIZE, "The same, upward only."),
        RAMP_DOWN("rampDownPerHour", SHARE_OF_SIZE, "The same, downward only."),
        REGULATION(
                "regulation",
                SHARE_OF_SIZE,
                "How far output may leave the set-point, as a share of size. Default: 0.1."),
        REGULATION_UP("regulationUp", SHARE_OF_SIZE, "The same, upward only."),
        REGULATION_DOWN("regulationDown", SHARE_OF_SIZE, "The same, downward only."),
        UP_PREMIUM("upPremium", Range.ANY, "Per MWh of regulating up, on top of its fuel. Default: 5."),
        DOWN_PREMIUM("downPremium", Range.ANY, "Per MWh of regulating down, less the fuel saved. Default: 5."),
        UP_PRICE("upPrice", Range.ANY, "The whole price of a MWh up, in place of fuel and premium."),
        DOWN_PRICE("downPrice", Range.ANY, "The whole price of a MWh down, in place of fuel and premium."),
        MARGINAL_COST("marginalCost", Range.ANY, "Replaces the case's cost curve with this price per MWh."),
        QUADRATIC_COST("quadraticCost", Range.NOT_NEGATIVE, "Replaces the quadratic term, per MW squared and hour."),
        COST_FACTOR("costFactor", Range.NOT_NEGATIVE, "Multiplies the cost curve."),
        AVAILABILITY("availability", Range.SHARE, "The share of Pmax that is available; 0 is an outage."),
        AVAILABLE_MW("availableMw", Range.NOT_NEGATIVE, "The MW that are available; 0 is an outage."),
        MINIMUM_MW("minimumMw", Range.ANY, "Replaces Pmin. The same series as availableMw makes a must-take plant.");

        private final Key<Setting> key;

        Term(String name, Range range, String meaning) {
            key = Key.varying(name, range, meaning);
        }
    }

    private enum RegulationCost {
        FLAT,
        CURVE
    }

    enum MinimumOutput {
        CASE,
        ZERO
    }

    enum Cost {
        CASE,
        LINEAR
    }

    static final Key<MinimumOutput> MINIMUM_OUTPUT =
            Key.choice("minimumOutput", MinimumOutput.CASE, "zero lowers a positive Pmin to 0.");
    static final Key<Cost> COST = Key.choice("cost", Cost.CASE, "linear drops quadratic terms.");
    private static final Key<Boolean> EXPECT_COSTS =
            Key.flag("expectCosts", false, "Warns of units with no marginalCost and no cost in the case.");
    private static final Key<RegulationCost> REGULATION_COST =
            Key.choice("regulationCost", RegulationCost.FLAT, "curve pays fuel on what is produced.");
    private static final Key<Setting> INITIAL_MW =
            Key.of("initialMw", Form.SETPOINT, "The set-point before the first interval. Default: free.");
    private static final Key<Setting> ROWS = Key.of("rows", Form.ROWS, "Rows of the case's gen table, from 1.");
    private static final Key<Setting> BUSES = Key.of("buses", Form.BUSES, "Every unit at these buses.");
    private static final Key<Boolean> IN_SERVICE = Key.flag("inService", true, "In place of the status of these rows.");
    private static final Key<List<Setting>> ENTRIES =
            Key.list("units", "Values for some units. Later entries win.", withUnitKeys(ROWS, BUSES, IN_SERVICE));
    private static final Key<Setting> TABLE =
            Key.of("table", Form.TEXT, "A table with a row column and any unit keys.");
    private static final Key<Setting> ROW = Key.of("row", Form.INTEGER, "A row of the case's gen table, from 1.");
    static final Key<Setting> SECTION =
            Key.section("generators", withUnitKeys(MINIMUM_OUTPUT, COST, EXPECT_COSTS, TABLE, ENTRIES));
    static final ElementKind KIND = new ElementKind(Units::new, SECTION);

    private final StudyContext study;
    private final Setting section;
    private final List<Unit> units;
    private final List<UnitEntry> entries = new ArrayList<>();
    private final List<UnitLabel> labels;
    /** Shared by all periods without a trip, if no unit has a series. */
    private final @Nullable List<UnitTerms> constantTerms;

    private Units(StudyContext study) {
        this.study = study;
        section = SECTION.in(study.root());
        units = study.index().grid().generators().stream().map(Unit::new).toList();
        entries.add(
                new UnitEntry(section, IntStream.range(0, units.size()).boxed().toList()));
        tableRows(section, study.files())
                .forEach(row -> entries.add(new UnitEntry(row, study.index().generatorIfAny(ROW.in(row)))));
        ENTRIES.read(section).forEach(entry -> entries.add(new UnitEntry(entry, selected(entry))));
        labels = UnitLabels.read(study.index(), entries);
        entries.forEach(this::apply);
        constantTerms = units.stream().allMatch(Unit::isConstant) ? terms(0, Set.of()) : null;
    }

    private static Key<?>[] withUnitKeys(Key<?>... own) {
        Stream<Key<?>> terms = Stream.of(Term.values()).map(term -> term.key);
        Stream<Key<?>> others = Stream.of(
                ForcedOutages.RATE,
                ForcedOutages.REPAIR_TIME,
                REGULATION_COST,
                INITIAL_MW,
                UnitLabels.NAME,
                UnitLabels.FUEL,
                UnitLabels.CO2,
                Reserves.OFFERS);
        return Stream.of(terms, others, SwitchedUnit.KEYS.stream(), Stream.of(own))
                .flatMap(keys -> keys)
                .toArray(Key<?>[]::new);
    }

    private static List<Setting> tableRows(Setting section, StudyFiles files) {
        return files.table(TABLE.in(section), ROW, List.of(withUnitKeys(IN_SERVICE)));
    }

    /** By row, the statuses that replace the case's. */
    static Map<Integer, Boolean> statuses(Setting section, StudyFiles files) {
        Map<Integer, Boolean> statuses = new HashMap<>();
        for (Setting row : tableRows(section, files)) {
            if (IN_SERVICE.in(row).isPresent()) {
                statuses.put(GridIndex.number(ROW.in(row)), IN_SERVICE.read(row));
            }
        }
        for (Setting entry : ENTRIES.read(section)) {
            Setting status = IN_SERVICE.in(entry);
            if (status.isPresent() && !ROWS.in(entry).isPresent()) {
                status.reject(status.key() + " applies to units named by rows.", "Name them by rows.");
            } else if (status.isPresent()) {
                ROWS.in(entry).items().forEach(row -> statuses.put(GridIndex.number(row), IN_SERVICE.read(entry)));
            }
        }
        return statuses;
    }

    private List<Integer> selected(Setting entry) {
        Setting rows = ROWS.in(entry);
        Setting buses = BUSES.in(entry);
        if (!rows.isPresent() && !buses.isPresent()) {
            entry.reject(entry.key() + " does not say which units it is for.", "Give rows or buses.");
        }
        if (!IN_SERVICE.read(entry)) {
            study.index().requireGeneratorRows(rows);
            return List.of();
        }
        return Stream.concat(study.index().generators(rows).stream(), study.index().generatorsAt(buses).stream())
                .distinct()
                .toList();
    }

    private void apply(UnitEntry given) {
        Setting entry = given.keys();
        List<Unit> selected = given.units().stream().map(units::get).toList();
        List<String> columns =
                given.units().stream().flatMap(this::columnNames).distinct().toList();
        Map<String, Double> maxMw = new HashMap<>();
        given.units()
                .forEach(unit -> columnNames(unit)
                        .forEach(name ->
                                maxMw.put(name, units.get(unit).generator.maxMw())));
        for (Term term : Term.values()) {
            Map<String, Parameter> values =
                    study.files().perElement(term.key, entry, columns, name -> maxMw.getOrDefault(name, Double.NaN));
            given.units()
                    .forEach(unit -> columnNames(unit)
                            .map(values::get)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .ifPresent(value -> units.get(unit).set(term, value)));
        }
        if (REGULATION_COST.in(entry).isPresent()) {
            boolean followsCurve = REGULATION_COST.read(entry) == RegulationCost.CURVE;
            selected.forEach(unit -> unit.followsCurve = followsCurve);
        }
        Setting initial = INITIAL_MW.in(entry);
        if (initial.isPresent()) {
            selected.forEach(unit -> unit.initialMw = initialMw(initial, unit.generator));
        }
    }

    /** What the unit's column in a series may be called. */
    private Stream<String> columnNames(int unit) {
        return Stream.of(labels.get(unit).name(), units.get(unit).row()).filter(name -> !name.isEmpty());
    }

    /** In the order in which they apply. */
    List<UnitEntry> entries() {
        return entries;
    }

    /** In the first interval, unless a faulty series leaves that without values. */
    CostCurve cost(int unit) {
        return study.files().coveredIntervals() > 0
                ? units.get(unit).cost(0)
                : units.get(unit).generator.cost();
    }

    public List<UnitLabel> labels() {
        return labels;
    }

    private double initialMw(Setting setting, Generator generator) {
        if (setting.is("case")) {
            return Math.max(generator.minMw(), Math.min(study.index().outputMw(generator), generator.maxMw()));
        }
        double lowestMw = Math.min(0, generator.minMw());
        String wanted = "case, free, or MW from " + Words.number(lowestMw) + " to " + Words.number(generator.maxMw())
                + " for generator " + generator.row();
        Range range = new Range(lowestMw, generator.maxMw(), wanted);
        return setting.is("free") ? Double.NaN : setting.number(Double.NaN, range);
    }

    public double @Nullable [] initialSetpointsMw() {
        double[] initialMw = units.stream().mapToDouble(unit -> unit.initialMw).toArray();
        return Arrays.stream(initialMw).allMatch(Double::isNaN) ? null : initialMw;
    }

    @Override
    public void addTo(PeriodDraft period) {
        Set<Integer> tripped = new HashSet<>();
        period.effects(GeneratorTrip.class).forEach(trip -> tripped.addAll(trip.generators()));
        period.units = constantTerms != null && tripped.isEmpty() ? constantTerms : terms(period.interval, tripped);
    }

    private List<UnitTerms> terms(int interval, Set<Integer> tripped) {
        return IntStream.range(0, units.size())
                .mapToObj(unit -> units.get(unit).terms(interval, tripped.contains(unit)))
                .toList();
    }

    @Override
    public void check(int intervals) {
        if (EXPECT_COSTS.read(section)) {
            warnOfMissingCosts();
        }
        List<String> mixed = units.stream()
                .filter(unit -> unit.followsCurve && unit.hasFlatPrice())
                .map(Unit::row)
                .toList();
        if (!mixed.isEmpty()) {
            section.reject(
                    "Generators " + Words.list(mixed)
                            + " have both regulationCost: curve and a flat upPrice or downPrice.",
                    "Give upPremium and downPremium in place of the prices, or regulationCost: flat for these units.");
            return;
        }
        RegulationCheck prices = new RegulationCheck(study, section, intervals);
        units.forEach(unit -> IntStream.range(0, unit.isConstant() ? 1 : intervals)
                .forEach(interval -> prices.examine(unit.generator.row(), unit.terms(interval, false))));
        prices.report();
    }

    private void warnOfMissingCosts() {
        List<String> rows =
                units.stream().filter(Unit::lacksCost).map(Unit::row).toList();
        if (!rows.isEmpty()) {
            String place = TABLE.in(section).text("generators.units");
            EXPECT_COSTS
                    .in(section)
                    .warn("Costs are missing for " + Words.count(rows.size(), "unit") + ", in "
                            + (rows.size() == 1 ? "row " : "rows ") + Words.list(rows)
                            + ". Until marginalCost is filled in for each in "
                            + place + ", that output is free, so the dispatch, its cost and the prices mean nothing.");
        }
    }

    @Override
    public void addRange(int interval, Period period, PowerRange range) {
        for (int i = 0; i < units.size(); i++) {
            UnitTerms terms = period.units().get(i);
            range.inject(units.get(i).generator.bus(), terms.minMw(), terms.maxMw());
        }
    }

    @Override
    public void describe(Description text, Period first) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            int bus = study.index().busNumber(units.get(i).generator.bus());
            rows.add(
                    row(units.get(i).row(), Integer.toString(bus), first.units().subList(i, i + 1)));
        }
        String caption = "In force in the first interval. Powers are MW, ramps MW per "
                + Words.duration(study.timeline().interval()) + ", and regulation prices per MWh"
                + (first.units().stream().anyMatch(UnitTerms::regulatesAlongCurve)
                        ? ", on top of fuel where it follows the curve."
                        : ".");
        String header = "generator,bus,min,max,ramp up,ramp down,reg up,reg down,up price,down price";
        List<String> all = row("all", "", first.units());
        text.listings().add(new Description.Listing(caption, List.of(header.split(",")), rows, all));
    }

    private static List<String> row(String name, String bus, List<UnitTerms> terms) {
        Stream<ToDoubleFunction<UnitTerms>> values = Stream.of(
                UnitTerms::minMw,
                UnitTerms::maxMw,
                UnitTerms::rampUpMw,
                UnitTerms::rampDownMw,
                UnitTerms::upLimitMw,
                UnitTerms::downLimitMw,
                UnitTerms::upPrice,
                UnitTerms::downPrice);
        return Stream.concat(Stream.of(name, bus), values.map(value -> Description.range(terms, value)))
                .toList();
    }

    @Override
    public String starter(Grid grid) {
        return """

                generators:
                  rampPerHour: 0.5       # share of a unit's size; remove it for no limit
                  regulation: 0.1        # how far a unit may leave its set-point, likewise
                  regulationCost: curve  # fuel is paid on what is produced; flat is the paper's model
                  upPremium: 5           # regulating up costs this on top of its fuel
                  downPremium: 5         # regulating down costs this, less the fuel that it saves
                  minimumOutput: case    # or zero, to let every unit idle
                """;
    }

    /** What the study says about one unit, and the terms that follow from it in each interval. */
    private final class Unit {
        private final Generator generator;
        private final Map<Term, Parameter> given = new EnumMap<>(Term.class);
        private double initialMw = Double.NaN;
        private boolean followsCurve;

        Unit(Generator generator) {
            this.generator = generator;
        }

        String row() {
            return Integer.toString(generator.row());
        }

        /** Replaces what was said before. A premium also replaces a flat price. */
        void set(Term term, Parameter value) {
            given.put(term, value);
            switch (term) {
                case RAMP -> given.putAll(Map.of(Term.RAMP_UP, value, Term.RAMP_DOWN, value));
                case REGULATION -> given.putAll(Map.of(Term.REGULATION_UP, value, Term.REGULATION_DOWN, value));
                case UP_PREMIUM -> given.remove(Term.UP_PRICE);
                case DOWN_PREMIUM -> given.remove(Term.DOWN_PRICE);
                default -> {}
            }
        }

        boolean lacksCost() {
            return generator.sizeMw() > 0
                    && !given.containsKey(Term.MARGINAL_COST)
                    && generator.cost().equals(NO_COST);
        }

        boolean hasFlatPrice() {
            return given.containsKey(Term.UP_PRICE) || given.containsKey(Term.DOWN_PRICE);
        }

        boolean isConstant() {
            return given.values().stream().allMatch(Parameter.Constant.class::isInstance);
        }

        UnitTerms terms(int interval, boolean isTripped) {
            CostCurve cost = cost(interval);
            double share = isTripped ? 0 : value(Term.AVAILABILITY, interval, 1);
            double availableMw = value(Term.AVAILABLE_MW, interval, Double.POSITIVE_INFINITY);
            boolean isOut = share == 0 || availableMw == 0;
            double maxMw = isOut ? 0 : Math.min(share * generator.maxMw(), availableMw);
            double cheapest = followsCurve ? 0 : cost.lowestMarginalCost(generator.minMw());
            // A unit that is fixed at a bend of its curve would otherwise have the two the wrong way round.
            double dearest = followsCurve ? 0 : Math.max(cheapest, cost.highestMarginalCost(generator.maxMw()));
            double minMw = value(Term.MINIMUM_MW, interval, generator.minMw());
            return new UnitTerms(
                    isOut ? 0 : Math.min(maxMw, Math.max(minMw, share * minMw)),
                    maxMw,
                    rampMw(Term.RAMP_UP, interval),
                    rampMw(Term.RAMP_DOWN, interval),
                    isOut ? 0 : generator.sizeMw() * value(Term.REGULATION_UP, interval, DEFAULT_REGULATION),
                    isOut ? 0 : generator.sizeMw() * value(Term.REGULATION_DOWN, interval, DEFAULT_REGULATION),
                    value(Term.UP_PRICE, interval, dearest + value(Term.UP_PREMIUM, interval, DEFAULT_PREMIUM)),
                    value(Term.DOWN_PRICE, interval, value(Term.DOWN_PREMIUM, interval, DEFAULT_PREMIUM) - cheapest),
                    isOut ? NO_COST : cost,
                    followsCurve);
        }

        private double rampMw(Term direction, int interval) {
            double hours = study.timeline().hours();
            return given.containsKey(direction)
                    ? generator.sizeMw() * value(direction, interval, 0) * hours
                    : Double.POSITIVE_INFINITY;
        }

        private CostCurve cost(int interval) {
            CostCurve curve = given.containsKey(Term.MARGINAL_COST)
                    ? CostCurve.polynomial(0, value(Term.MARGINAL_COST, interval, 0), 0)
                    : generator.cost();
            if (!given.containsKey(Term.QUADRATIC_COST) && !given.containsKey(Term.COST_FACTOR)) {
                return curve;
            }
            double factor = value(Term.COST_FACTOR, interval, 1);
            return new CostCurve(
                    factor * value(Term.QUADRATIC_COST, interval, curve.quadratic()),
                    curve.pieces().stream()
                            .map(piece -> new Piece(factor * piece.slopePerMwh(), factor * piece.interceptPerHour()))
                            .distinct()
                            .toList());
        }

        private double value(Term term, int interval, double fallback) {
            Parameter parameter = given.get(term);
            return parameter == null ? fallback : parameter.at(interval);
        }
    }
}

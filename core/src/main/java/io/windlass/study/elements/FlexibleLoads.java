package io.windlass.study.elements;

import io.windlass.grid.Grid;
import io.windlass.input.Limits;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.study.Period;
import io.windlass.study.ResponseTerms;
import io.windlass.study.ResponseTerms.Window;
import io.windlass.study.kind.Description;
import io.windlass.study.kind.ElementKind;
import io.windlass.study.kind.Elements;
import io.windlass.study.kind.Key;
import io.windlass.study.kind.Key.Form;
import io.windlass.study.kind.Parameter;
import io.windlass.study.kind.PeriodDraft;
import io.windlass.study.kind.PowerRange;
import io.windlass.study.kind.StudyContext;
import io.windlass.study.kind.StudyFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The offers of {@code load.flexible}: demand that can rise and fall (4, 5), and is conserved in windows (6). */
final class FlexibleLoads implements Elements {
    private static final Key<Setting> BUSES = Key.of("buses", Form.BUSES, "Bus numbers, or all for those with load.")
            .required("a list of bus numbers, or all");
    private static final Key<Setting> BOTH = Key.varying("flexibility", Range.SHARE, "0.1 is 10% up or down.");
    private static final Key<Setting> MORE =
            Key.varying("flexibilityUp", Range.NOT_NEGATIVE, "The share by which demand may rise.");
    private static final Key<Setting> LESS =
            Key.varying("flexibilityDown", Range.SHARE, "The share by which demand may fall.");
    private static final Key<Setting> UP_PRICE = Key.varying("upPrice", Range.ANY, "Paid per MWh of extra demand.");
    private static final Key<Setting> DOWN_PRICE = Key.varying("downPrice", Range.ANY, "Paid per MWh given up.");
    private static final Key<Integer> EVERY = Key.integer("every", Limits.INTERVALS, 1, Limits.INTERVALS, "From start.")
            .required("the intervals in a cycle, such as 24");
    private static final Key<Integer> FROM = Key.integer("from", 0, 1, Limits.INTERVALS, "In the cycle, from 1.");
    private static final Key<Integer> TO = Key.integer("to", 0, 1, Limits.INTERVALS, "Its last interval.");
    private static final Key<List<Setting>> WINDOWS =
            Key.list("windows", "Spans in which demand is conserved.", FROM, TO, UP_PRICE, DOWN_PRICE);
    private static final Key<Setting> CONSERVE = Key.section("conserve", EVERY, WINDOWS);
    private static final Key<List<Setting>> OFFERS =
            Key.list("flexible", "Loads that respond.", BUSES, BOTH, MORE, LESS, UP_PRICE, DOWN_PRICE, CONSERVE);
    private static final Key<Setting> SECTION = Key.section("load", OFFERS);
    static final ElementKind KIND = new ElementKind(FlexibleLoads::new, SECTION);

    private final StudyFiles files;
    private final List<Load> loads = new ArrayList<>();

    /** {@code D⁺} and {@code D⁻}, by bus number. */
    private record Prices(Map<String, Parameter> more, Map<String, Parameter> less) {}

    /** Its intervals within the cycle, from 0, inclusive. */
    private record CycleWindow(int first, int last, Prices prices) {}

    /** The windows repeat every {@code cycle} intervals, and {@code prices} hold outside them. */
    private record Offer(Setting entry, Prices prices, int cycle, List<CycleWindow> windows) {}

    /** {@code moreShare} is {@code F⁺ − 1}, and {@code lessShare} is {@code 1 − F⁻}. */
    private record Load(int bus, String number, Parameter moreShare, Parameter lessShare, Offer offer) {
        boolean hasNegativePrice(int intervals) {
            return Stream.concat(
                            Stream.of(offer.prices()), offer.windows().stream().map(CycleWindow::prices))
                    .flatMap(prices -> Stream.of(prices.more(), prices.less()))
                    .anyMatch(
                            byBus -> byBus.getOrDefault(number, Parameter.ZERO).lowest(intervals) < 0);
        }

        /** A negative load is a fixed injection, so it cannot respond. */
        ResponseTerms terms(int interval, double demandMw) {
            int inCycle = Math.floorMod(interval, offer.cycle());
            Window window = null;
            Prices prices = offer.prices();
            for (CycleWindow each : offer.windows()) {
                if (each.first() <= inCycle && inCycle <= each.last()) {
                    window = new Window(interval - inCycle + each.first(), interval - inCycle + each.last());
                    prices = each.prices();
                }
            }
            return new ResponseTerms(
                    bus,
                    moreShare.at(interval) * Math.max(demandMw, 0),
                    lessShare.at(interval) * Math.max(demandMw, 0),
                    prices.more().getOrDefault(number, Parameter.ZERO).at(interval),
                    prices.less().getOrDefault(number, Parameter.ZERO).at(interval),
                    window);
        }
    }

    private FlexibleLoads(StudyContext study) {
        files = study.files();
        Map<String, String> owners = new HashMap<>();
        for (Setting entry : OFFERS.read(SECTION.in(study.root()))) {
            List<Integer> buses = study.index().buses(BUSES.in(entry));
            List<String> numbers = buses.stream()
                    .map(study.index()::busNumber)
                    .map(String::valueOf)
                    .toList();
            for (String number : numbers) {
                String owner = owners.putIfAbsent(number, entry.key());
                if (owner != null) {
                    BUSES.in(entry).reject("Bus " + number + " is already in " + owner + ".", "List each bus once.");
                }
            }
            add(entry, buses, numbers);
        }
    }

    private void add(Setting entry, List<Integer> buses, List<String> numbers) {
        if (!MORE.in(entry).isPresent() && !LESS.in(entry).isPresent()) {
            BOTH.in(entry).required("a share of the load, where 0.1 is 10% up or down");
        }
        Map<String, Parameter> both = files.perElement(BOTH, entry, numbers);
        Map<String, Parameter> more = files.perElement(MORE, entry, numbers);
        Map<String, Parameter> less = files.perElement(LESS, entry, numbers);
        Prices prices = prices(entry, numbers, new Prices(Map.of(), Map.of()));
        int cycle = EVERY.read(CONSERVE.in(entry));
        Offer offer = new Offer(entry, prices, cycle, windows(CONSERVE.in(entry), cycle, numbers, prices));
        files.noteCycle(offer.windows().isEmpty() ? 1 : cycle);
        for (int i = 0; i < buses.size(); i++) {
            String bus = numbers.get(i);
            Parameter share = both.getOrDefault(bus, Parameter.ZERO);
            loads.add(new Load(buses.get(i), bus, more.getOrDefault(bus, share), less.getOrDefault(bus, share), offer));
        }
    }

    private List<CycleWindow> windows(Setting conserve, int cycle, List<String> numbers, Prices outside) {
        TreeMap<Integer, CycleWindow> byFirst = new TreeMap<>();
        Range inCycle = new Range(1, cycle, "an interval of the cycle, from 1 to " + cycle);
        for (Setting entry : WINDOWS.read(conserve)) {
            int first = position(FROM, entry, inCycle) - 1;
            int last = position(TO, entry, inCycle) - 1;
            CycleWindow window = new CycleWindow(first, last, prices(entry, numbers, outside));
            Map.Entry<Integer, CycleWindow> before = byFirst.floorEntry(last);
            if (first < 0 || last < 0) {
                continue;
            }
            if (first > last) {
                entry.reject(
                        entry.key() + " ends before it starts.", "Keep a window inside one cycle, counted from start.");
            } else if (before != null && before.getValue().last() >= first) {
                entry.reject(entry.key() + " overlaps another window.", "Give each interval one window at most.");
            } else {
                byFirst.put(first, window);
            }
        }
        if (conserve.isPresent() && WINDOWS.read(conserve).isEmpty()) {
            conserve.warn(conserve.key() + " has no windows, so demand is not conserved there.");
        }
        return List.copyOf(byFirst.values());
    }

    /** 0 if it is missing or wrong. */
    private static int position(Key<Integer> key, Setting window, Range inCycle) {
        return key.in(window).required(inCycle.description()).number(0, inCycle) == 0 ? 0 : key.read(window);
    }

    private Prices prices(Setting entry, List<String> numbers, Prices fallback) {
        Prices prices = new Prices(new HashMap<>(fallback.more()), new HashMap<>(fallback.less()));
        prices.more().putAll(files.perElement(UP_PRICE, entry, numbers));
        prices.less().putAll(files.perElement(DOWN_PRICE, entry, numbers));
        return prices;
    }

    @Override
    public void addTo(PeriodDraft period) {
        period.responses = loads.stream()
                .map(load -> load.terms(period.interval, period.demandMw[load.bus()]))
                .toList();
    }

    /** Refuses prices at which a load would earn by drawing more and less at once. */
    @Override
    public void check(int intervals) {
        Set<Setting> refused = new HashSet<>();
        for (Load load : loads) {
            Setting entry = load.offer().entry();
            int end = refused.contains(entry) || !load.hasNegativePrice(intervals) ? 0 : intervals;
            IntStream.range(0, end)
                    .mapToObj(interval -> load.terms(interval, 1))
                    .filter(terms -> terms.moreLimitMw() > 0 && terms.lessLimitMw() > 0)
                    .filter(terms -> terms.morePrice() + terms.lessPrice() < 0)
                    .findFirst()
                    .ifPresent(terms -> {
                        refused.add(entry);
                        entry.reject(
                                "The upPrice and downPrice of " + entry.key()
                                        + " must not have a negative sum, but bus "
                                        + load.number() + " has " + Words.number(terms.morePrice()) + " up and "
                                        + Words.number(terms.lessPrice())
                                        + " down, and would earn by doing both at once.",
                                "Raise one of them, or let the load move one way only.");
                    });
        }
    }

    @Override
    public void addRange(int interval, Period period, PowerRange range) {
        period.responses().forEach(terms -> range.widenDemand(terms.bus(), terms.lessLimitMw(), terms.moreLimitMw()));
    }

    @Override
    public void describe(Description text, Period first) {
        List<ResponseTerms> terms = first.responses();
        if (!terms.isEmpty()) {
            String more = Description.totalMw(terms, ResponseTerms::moreLimitMw) + " more at "
                    + Description.range(terms, ResponseTerms::morePrice);
            String less = Description.totalMw(terms, ResponseTerms::lessLimitMw) + " less at "
                    + Description.range(terms, ResponseTerms::lessPrice);
            text.add("", Words.count(terms.size(), "flexible load") + ": " + more + ", " + less + " per MWh");
        }
    }

    @Override
    public String starter(Grid grid) {
        return """
                #   flexible:
                #     - buses: [%s]
                #       flexibility: 0.1  # 10%% up or down
                #       upPrice: 1
                #       downPrice: 1
                #       conserve:         # what is put off is made up within the same 24 intervals
                #         every: 24
                #         windows:
                #           - {from: 1, to: 24}
                """.formatted(Loads.largest(grid).number());
    }
}

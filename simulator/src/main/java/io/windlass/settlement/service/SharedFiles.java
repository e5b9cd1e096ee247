package io.windlass.settlement.service;

import io.windlass.event.DispatchEvent.Shortfall;
import io.windlass.event.DispatchEvent.SolveReport;
import io.windlass.event.RunDescription;
import io.windlass.output.CsvWriter;
import io.windlass.settlement.Books;
import io.windlass.settlement.Costs;
import io.windlass.settlement.ResultJson;
import io.windlass.settlement.element.SettledKinds;
import io.windlass.settlement.ledger.Account;
import io.windlass.settlement.ledger.Journal;
import io.windlass.settlement.ledger.Ledger;
import io.windlass.settlement.ledger.Party;
import io.windlass.settlement.ledger.PriceSpread;
import io.windlass.settlement.ledger.ResultFile;
import io.windlass.settlement.ledger.RunLayout;
import io.windlass.settlement.ledger.SettledKind;
import io.windlass.settlement.ledger.SettledKind.CostKind;
import io.windlass.settlement.ledger.SettledKind.Quantity;
import io.windlass.settlement.ledger.SystemFigures;
import io.windlass.settlement.ledger.Wording;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The result files that belong to no one kind of element. Their columns follow from what the kinds declare. */
final class SharedFiles {
    /** In each header, {@code %1$s} stands for the costs, {@code %2$s} the quantities and {@code %3$s} an account. */
    private static final ResultFile INTERVALS =
            new ResultFile("intervals.csv", "time,plan_objective,balance_objective,%1$s,total_cost");

    private static final ResultFile SYSTEM = new ResultFile(
            "system.csv",
            "time,%2$s,price_min,price_mean,price_max,max_loading,congested_lines,forecast_issued,observed");
    private static final ResultFile SHORTFALLS =
            new ResultFile("shortfalls.csv", "time,kind,bus,farm,mw,limit,line,detail");
    private static final ResultFile SOLVES =
            new ResultFile("solves.csv", "time,step,solver,binding,periods,scenarios,iterations,rounds,gap,fallback");
    private static final ResultFile TIMINGS = new ResultFile("timings.csv", "time,plan_seconds,balance_seconds");
    private static final ResultFile ACCOUNTS = new ResultFile("accounts.csv", "time,%3$s");
    private static final ResultFile BOOKS =
            new ResultFile("books.csv", "time,loads_pay,suppliers_get,congestion_rent,uplift,residual");
    private static final String STATEMENT = "statement.csv";
    private static final MathContext GAP_DIGITS = new MathContext(3);

    private final RunLayout layout;
    private final List<String> sidePayments;

    SharedFiles(RunLayout layout) {
        this.layout = layout;
        sidePayments = layout.sidePayments();
    }

    /** Of every file that settlement appends to, in a run with these kinds. */
    static List<String> names(List<SettledKind> kinds) {
        return Stream.concat(growing(kinds).map(ResultFile::name), Stream.of(ResultJson.RUN, STATEMENT))
                .toList();
    }

    /** Of those that it appends to in this run. */
    static List<String> names(RunDescription run) {
        return Stream.concat(
                        names(new RunLayout(run, SettledKinds.ALL).kinds()).stream(),
                        NameTable.of(run).map(unused -> NameTable.FILE).stream())
                .toList();
    }

    private static Stream<ResultFile> growing(List<SettledKind> kinds) {
        return Stream.concat(
                Stream.of(INTERVALS, SYSTEM, SHORTFALLS, SOLVES, TIMINGS, ACCOUNTS, BOOKS),
                kinds.stream().flatMap(kind -> kind.files().stream()));
    }

    /** The run's description and names, and the header of every table that grows with it. */
    Map<String, String> opening() {
        String costs = layout.costs().stream().map(CostKind::column).collect(Collectors.joining(","));
        String powers = layout.quantities().stream().map(Quantity::column).collect(Collectors.joining(","));
        Map<String, String> texts = new LinkedHashMap<>(Map.of(ResultJson.RUN, ResultJson.text(layout.run())));
        NameTable.of(layout.run()).ifPresent(names -> texts.put(NameTable.FILE, names));
        growing(List.of())
                .forEach(file ->
                        texts.put(file.name(), file.header().formatted(costs, powers, accountColumns()) + "\n"));
        layout.kinds()
                .forEach(kind ->
                        kind.files().forEach(file -> texts.put(file.name(), kind.header(file, layout.run()) + "\n")));
        return texts;
    }

    /** The last payments, the kinds' totals, and the statement, which lists a supplier or a link that never ran too. */
    Map<String, StringBuilder> closing(SettlementState state) {
        Journal last = layout.closing(state.totals());
        if (last.accounts().values().stream().anyMatch(Account::hasEntries)) {
            addPayments(last, last.books());
        }
        Map<Integer, Account> accounts = state.statementWith(last);
        StringBuilder table = new StringBuilder(accountColumns() + "\n");
        List<Party> parties = layout.parties();
        for (int party = 0; party < parties.size(); party++) {
            if (parties.get(party).side() != Party.Side.LOAD || accounts.containsKey(party)) {
                account(new CsvWriter(table), parties.get(party), accounts.getOrDefault(party, Account.NONE));
            }
        }
        Map<String, StringBuilder> texts = new LinkedHashMap<>(last.rowsByFile());
        texts.put(STATEMENT, table);

        return texts;
    }

    void addRows(Ledger ledger, Books books, SystemFigures figures) {
        SolveReport plan = ledger.plan.solve();
        SolveReport balance = ledger.outcome.solve();
        CsvWriter costs = ledger.row(INTERVALS).numbers(plan.objective(), balance.objective());
        ledger.costs().byName().values().forEach(costs::number);
        costs.number(Costs.of(ledger.costs().byName()).total()).endRow();
        addPayments(ledger, books);
        system(ledger, figures);
        ledger.outcome.shortfalls().forEach(shortfall -> shortfall(ledger.row(SHORTFALLS), shortfall));
        solve(ledger.row(SOLVES).text("plan"), plan);
        solve(ledger.row(SOLVES).text("balance"), balance);
        ledger.row(TIMINGS).numbers(plan.seconds(), balance.seconds()).endRow();
    }

    private void addPayments(Journal journal, Books books) {
        journal.row(BOOKS)
                .numbers(
                        books.loadsPay(),
                        books.suppliersGet(),
                        books.congestionRent(),
                        books.uplift(),
                        books.residual())
                .endRow();
        journal.accounts().forEach((party, account) -> {
            if (account.hasEntries()) {
                account(journal.row(ACCOUNTS), party, account);
            }
        });
    }

    private String accountColumns() {
        return "kind,name,bus,scheduled_mwh,deviation_mwh,planned_regulation_mwh,regulation_mwh,"
                + "scheduled_payment,deviation_payment,regulation_payment,"
                + sidePayments.stream().map(name -> name + "_payment,").collect(Collectors.joining()) + "cost,profit";
    }

    private void account(CsvWriter row, Party party, Account account) {
        row.text(party.kind()).text(party.name()).text(party.bus() == Party.NOWHERE ? "" : String.valueOf(party.bus()));
        row.numbers(account.scheduledMwh(), account.deviationMwh());
        row.numbers(account.plannedRegulationMwh(), account.regulationMwh());
        row.numbers(account.scheduledPayment(), account.deviationPayment(), account.regulationPayment());
        sidePayments.forEach(name -> row.number(account.sidePayments().get(name)));
        row.numbers(account.cost(), account.payments() - account.cost()).endRow();
    }

    private static void system(Ledger ledger, SystemFigures figures) {
        CsvWriter row = ledger.row(SYSTEM);
        figures.energy().byName().values().forEach(mwh -> row.number(mwh / ledger.hours));
        PriceSpread prices = figures.prices();
        Instant issued = figures.forecastIssued();
        row.numbers(prices.min(), prices.mean(), prices.max(), figures.maxLoading())
                .integer(figures.congestedLines())
                .text(issued == null ? "" : CsvWriter.format(issued, ledger.run.timeZone()))
                .text(String.valueOf(ledger.outcome.observed()))
                .endRow();
    }

    private void shortfall(CsvWriter row, Shortfall shortfall) {
        row.text(shortfall.kind().name().toLowerCase(Locale.ROOT))
                .integer(shortfall.bus())
                .text(Objects.toString(shortfall.farm(), ""))
                .number(shortfall.mw())
                .text(shortfall.limit().name().toLowerCase(Locale.ROOT))
                .text(Objects.toString(shortfall.line(), ""))
                .text(Wording.limit(layout.run(), shortfall))
                .endRow();
    }

    private static void solve(CsvWriter row, SolveReport solve) {
        row.text(solve.solver()).text(solve.binding());
        IntStream.of(solve.periods(), solve.scenarios(), solve.iterations(), solve.rounds())
                .forEach(row::integer);
        row.text(new BigDecimal(solve.gap(), GAP_DIGITS).toString());
        row.text(Objects.toString(solve.fallbackReason(), "")).endRow();
    }
}

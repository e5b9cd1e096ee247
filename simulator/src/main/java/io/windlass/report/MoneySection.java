package io.windlass.report;

import static io.windlass.output.Numbers.grouped;

import io.windlass.report.page.Axis;
import io.windlass.report.page.Chart;
import io.windlass.report.page.Page;
import io.windlass.report.page.TextTable;
import io.windlass.report.page.Tint;
import io.windlass.report.results.ResultCursor;
import io.windlass.report.results.ResultRow;
import io.windlass.report.results.RunFiles;
import io.windlass.report.results.RunNames;
import io.windlass.settlement.Books;
import io.windlass.settlement.ledger.SettledKind.CostKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Costs by kind, the operator's books and the accounts. */
final class MoneySection {
    private static final int MOST_ACCOUNTS = 1000;

    private MoneySection() {}

    static void addTo(Page page, RunFiles files) throws IOException {
        Map<String, Double> totals = files.summary().costs().byKind();
        List<CostKind> kinds = files.layout().costs();
        RunFiles.Columns columns = files.columns(
                "intervals.csv", kinds.stream().map(CostKind::column).toArray(String[]::new));
        Chart chart =
                files.chart("Realised cost", Axis.of("Cost", "per interval").cuttingSpikes());
        TextTable table = new TextTable("Cost by kind", "Kind", "Cost");
        for (CostKind kind : kinds) {
            chart.stack(kind.label(), kind.colour(), columns.get(kind.column()));
            double cost = totals.getOrDefault(kind.name(), 0.0);
            table.row(kind.label(), grouped(cost, 2))
                    .swatch(Tint.of(kind.colour()))
                    .bar(1, cost / files.summary().totalCost());
        }
        page.section("Costs and accounts")
                .paragraph("Money is in the case's currency.")
                .add(chart)
                .add(table.row("Total", grouped(files.summary().totalCost(), 2)).half())
                .add(books(files.summary().books(), files.layout().chargesLoads())
                        .half());
        if (files.summary().finished()) {
            page.add(statement(files));
        }
    }

    private static TextTable books(Books books, boolean chargesLoads) {
        return new TextTable("The operator's books", "Item", "Amount")
                .row("Loads pay", grouped(books.loadsPay(), 2))
                .row("Suppliers get", grouped(books.suppliersGet(), 2))
                .row("Congestion rent", grouped(books.congestionRent(), 2))
                .row("Uplift", grouped(books.uplift(), 2))
                .row("Unexplained", grouped(books.residual(), 2))
                .note("What loads pay, less what suppliers get, is the congestion rent less the uplift."
                        + (chargesLoads ? " Loads are charged the uplift for reserve and make-whole on top." : ""));
    }

    private static TextTable statement(RunFiles files) throws IOException {
        Map<String, String> money = new LinkedHashMap<>();
        money.put("Paid for schedule", "scheduled_payment");
        money.put("For deviations", "deviation_payment");
        money.put("For regulation", "regulation_payment");
        files.layout().sidePayments().forEach(name -> money.put("For " + name.replace('_', '-'), name + "_payment"));
        money.put("Cost", "cost");
        money.put("Profit", "profit");
        List<String> header = new ArrayList<>(List.of("Account", "Bus", "Delivered (MWh)"));
        header.addAll(money.keySet());
        TextTable table = new TextTable("Accounts", header);
        RunNames names = new RunNames(files.run());
        List<ResultRow> accounts = ResultCursor.readAll(files.folder().resolve("statement.csv"));
        for (ResultRow row : accounts.size() > MOST_ACCOUNTS ? largest(accounts) : accounts) {
            String name = row.text("kind").equals("generator")
                    ? names.unit((int) row.number("name"))
                    : row.text("kind") + " " + row.text("name");
            List<String> cells = new ArrayList<>(List.of(name, row.text("bus"), grouped(deliveredMwh(row), 1)));
            money.values().forEach(column -> cells.add(grouped(row.number(column), 0)));
            table.row(cells);
        }
        return table.note("Energy is positive into the grid, and money when the account gets it."
                + (accounts.size() > MOST_ACCOUNTS
                        ? " These are the " + grouped(MOST_ACCOUNTS, 0)
                                + " with the most energy. statement.csv has all " + grouped(accounts.size(), 0) + "."
                        : ""));
    }

    private static List<ResultRow> largest(List<ResultRow> accounts) {
        return accounts.stream()
                .sorted(Comparator.comparingDouble(account -> -Math.abs(deliveredMwh(account))))
                .limit(MOST_ACCOUNTS)
                .toList();
    }

    private static double deliveredMwh(ResultRow account) {
        return account.number("scheduled_mwh") + account.number("deviation_mwh") + account.number("regulation_mwh");
    }
}

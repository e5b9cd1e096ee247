package io.windlass.report.runs;

import io.windlass.input.Words;
import io.windlass.output.Numbers;
import io.windlass.report.page.KeyFigure;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The worst of one or more runs, by each measure. */
public record WorstCases(List<ComparedRun> runs) {
    public List<KeyFigure> figures() {
        ComparedRun dearest = dearest();
        return List.of(
                new KeyFigure(
                        "Highest cost", cost(dearest), "", where(dearest, WorstCases::cost) + largestPart(dearest)),
                most("Most load shed", ComparedRun::shedMwh),
                most("Most surplus", ComparedRun::surplusMwh),
                most("Most wind spilled", ComparedRun::spilledMwh));
    }

    /** For a terminal. */
    public String sentence() {
        ComparedRun dearest = dearest();
        return "Highest cost: " + cost(dearest) + " (" + where(dearest, WorstCases::cost) + ")" + largestPart(dearest);
    }

    private ComparedRun dearest() {
        return Collections.max(
                runs, Comparator.comparingDouble(run -> run.costs().total()));
    }

    private static String cost(ComparedRun run) {
        return Numbers.grouped(run.costs().total(), 0);
    }

    private static String largestPart(ComparedRun run) {
        return CostsByKind.largestPart(run.costs())
                .map(part -> ". " + part + ".")
                .orElse("");
    }

    private KeyFigure most(String label, ToDoubleFunction<ComparedRun> mwh) {
        ComparedRun worst = Collections.max(runs, Comparator.comparingDouble(mwh));
        Function<ComparedRun, String> shown = run -> Numbers.amount(mwh.applyAsDouble(run));
        return new KeyFigure(label, shown.apply(worst), "MWh", where(worst, shown));
    }

    /** To name one of several runs that tie would blame its settings. */
    private String where(ComparedRun worst, Function<ComparedRun, String> shown) {
        long ties = runs.stream().map(shown).filter(shown.apply(worst)::equals).count();
        if (ties == runs.size()) {
            return "in every run";
        }
        return worst.name() + (ties == 1 ? "" : ", and " + Words.count(ties - 1, "other run"));
    }
}

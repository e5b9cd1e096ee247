package io.windlass.dispatch.element;

import static io.windlass.dispatch.element.FirstPeriod.busNumber;
import static io.windlass.dispatch.element.FirstPeriod.each;
import static io.windlass.dispatch.element.FirstPeriod.rounded;

import io.windlass.event.DispatchEvent.UnitOffer;
import io.windlass.event.RunDescription;
import io.windlass.grid.Generator;
import io.windlass.model.Family;
import io.windlass.study.Period;
import io.windlass.study.Study;
import io.windlass.study.UnitLabel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Generating units. */
public record UnitEvents(FirstPeriod first) {
    private static final Pattern LABEL_KEY = Pattern.compile("generators.*\\.(name|fuel|co2PerMwh)");

    /** A case's own names and fuels add no file or column to the results of a study that does not ask for them. */
    private static boolean isLabelled(Study study) {
        return study.commitment() != null
                || study.provenance().settings().keySet().stream().anyMatch(LABEL_KEY.asMatchPredicate())
                || study.provenance().files().stream()
                        .anyMatch(file -> file.key().equals("generators.table"));
    }

    /** The names and fuels that {@link #describe} leaves out. */
    public static List<RunDescription.CaseLabel> caseLabels(Study study) {
        List<RunDescription.CaseLabel> labels = new ArrayList<>();
        for (int unit = 0; unit < study.unitLabels().size(); unit++) {
            UnitLabel label = study.unitLabels().get(unit);
            if (!label.equals(UnitLabel.NONE)) {
                labels.add(new RunDescription.CaseLabel(
                        study.grid().generators().get(unit).row(), label.name(), label.fuel()));
            }
        }
        return isLabelled(study) ? List.of() : labels;
    }

    public static List<RunDescription.Unit> describe(Study study) {
        boolean isLabelled = isLabelled(study);
        List<RunDescription.Unit> units = new ArrayList<>();
        for (Generator unit : study.grid().generators()) {
            UnitLabel label = isLabelled ? study.unitLabels().get(units.size()) : UnitLabel.NONE;
            units.add(new RunDescription.Unit(
                    unit.row(),
                    busNumber(study, unit.bus()),
                    unit.minMw(),
                    unit.maxMw(),
                    label.name(),
                    label.fuel(),
                    label.co2TonnesPerMwh()));
        }
        return units;
    }

    public static List<UnitOffer> offers(Period period) {
        return period.units().stream()
                .map(unit -> new UnitOffer(unit.cost(), unit.upPrice(), unit.downPrice(), unit.regulatesAlongCurve()))
                .toList();
    }

    public double[] setpointMw() {
        return rounded(first.solution()
                .decisions()
                .across(Family.SETPOINT, first.horizon().generatorCount(), 0));
    }

    /** {@code up − down}. */
    public double[] regulationMw() {
        return rounded(
                each(first.horizon().generatorCount(), g -> first.mean(Family.UP, g) - first.mean(Family.DOWN, g)));
    }

    public double[] upMw() {
        return Arrays.stream(regulationMw()).map(mw -> Math.max(mw, 0)).toArray();
    }

    public double[] downMw() {
        return Arrays.stream(regulationMw()).map(mw -> Math.max(-mw, 0)).toArray();
    }
}

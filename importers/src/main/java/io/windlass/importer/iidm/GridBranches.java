package io.windlass.importer.iidm;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.DanglingLineFilter;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.PhaseTapChanger;
import com.powsybl.iidm.network.PhaseTapChangerHolder;
import com.powsybl.iidm.network.RatioTapChangerHolder;
import com.powsybl.iidm.network.TapChangerStep;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import io.windlass.importer.draft.CaseDraft;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.importer.iidm.GridBuses.CaseBus;
import io.windlass.input.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The case's branches, in this order: lines, transformers, windings of three-winding ones, ties, and lines to a boundary. */
final class GridBranches {
    /** Per unit. PowSyBl's load flow takes any less for none, too. */
    private static final double LEAST_REACTANCE = 1e-8;

    private final SourceGrid source;
    private final GridBuses buses;
    private final StudyDraft study;
    private final List<String> unrated = new ArrayList<>();

    /** Per unit, with the ideal transformer at the first end. A line has the tap 0. */
    private record Impedance(double resistance, double reactance, double tap, double shiftDegrees) {
        static Impedance ofLine(double resistanceOhm, double reactanceOhm, double fromKv, double toKv) {
            double baseOhm = fromKv * toKv / CaseDraft.BASE_MVA;
            return new Impedance(resistanceOhm / baseOhm, reactanceOhm / baseOhm, 0, 0);
        }
    }

    private record Ends(CaseBus from, CaseBus to, boolean areConnected) {}

    GridBranches(SourceGrid source, GridBuses buses, StudyDraft study) {
        this.source = source;
        this.buses = buses;
        this.study = study;
    }

    void addAll() {
        Network network = source.network();
        source.inOrder(network.getLineStream()).forEach(line -> addLine(line, line.getR(), line.getX()));
        source.inOrder(network.getTwoWindingsTransformerStream()).forEach(this::addTransformer);
        source.inOrder(network.getThreeWindingsTransformerStream()).forEach(this::addWindings);
        source.inOrder(network.getTieLineStream()).forEach(this::addTie);
        source.inOrder(network.getDanglingLineStream(DanglingLineFilter.UNPAIRED))
                .forEach(this::addBoundary);
        if (!unrated.isEmpty()) {
            study.assume("Branches with no rating have no limit", unrated.toArray(String[]::new));
        }
    }

    private void addLine(Branch<?> line, double resistanceOhm, double reactanceOhm) {
        add(
                line,
                Impedance.ofLine(
                        resistanceOhm, reactanceOhm, kilovolts(line.getTerminal1()), kilovolts(line.getTerminal2())));
    }

    private void addTransformer(TwoWindingsTransformer transformer) {
        double toKv = kilovolts(transformer.getTerminal2());
        double tap = transformer.getRatedU1() / kilovolts(transformer.getTerminal1()) * toKv / transformer.getRatedU2();
        Impedance untapped = Impedance.ofLine(transformer.getR(), transformer.getX(), toKv, toKv);
        add(transformer, tapped(transformer, transformer.getNameOrId(), untapped, tap));
    }

    private void addWindings(ThreeWindingsTransformer transformer) {
        double starKv = transformer.getRatedU0();
        CaseBus star = buses.addBeside(
                buses.at(transformer.getLeg1().getTerminal()), transformer.getNameOrId() + " star point", starKv);
        for (ThreeWindingsTransformer.Leg leg : transformer.getLegs()) {
            int winding = leg.getSide().getNum();
            String name = transformer.getNameOrId() + " winding " + winding;
            Terminal terminal = leg.getTerminal();
            add(
                    name,
                    new Ends(buses.at(terminal), star, GridBuses.isConnected(terminal)),
                    tapped(
                            leg,
                            name,
                            Impedance.ofLine(leg.getR(), leg.getX(), starKv, starKv),
                            leg.getRatedU() / kilovolts(terminal)),
                    ratingsMw(SourceGrid.windingId(transformer, winding), name, BranchRatings.of(terminal, leg)));
        }
    }

    /** At the positions that the tap changers have in the source. */
    private <T extends RatioTapChangerHolder & PhaseTapChangerHolder> Impedance tapped(
            T transformer, String name, Impedance untapped, double ratedTap) {
        List<TapChangerStep<?>> steps = new ArrayList<>();
        transformer.getOptionalRatioTapChanger().ifPresent(changer -> steps.add(changer.getCurrentStep()));
        Optional<PhaseTapChanger> shifter = transformer.getOptionalPhaseTapChanger();
        shifter.ifPresent(changer -> steps.add(changer.getCurrentStep()));
        if (shifter.filter(changer -> changer.getStepCount() > 1).isPresent()) {
            study.leaveOut(GridConversion.SHIFTER_CONTROL, name);
        }
        double resistance = untapped.resistance();
        double reactance = untapped.reactance();
        double tap = ratedTap;
        for (TapChangerStep<?> step : steps) {
            resistance *= 1 + step.getR() / 100;
            reactance *= 1 + step.getX() / 100;
            tap /= step.getRho();
        }
        // PowSyBl's angle advances the first end, and a case's delays it.
        return new Impedance(
                resistance,
                reactance,
                tap,
                shifter.map(changer -> -changer.getCurrentStep().getAlpha()).orElse(0.0));
    }

    private void addTie(TieLine tie) {
        addLine(tie, tie.getR(), tie.getX());
        double unmatchedMw = exportMw(tie.getDanglingLine1()) + exportMw(tie.getDanglingLine2());
        if (Math.abs(unmatchedMw) >= 1) {
            study.leaveOut("What is drawn at the boundary point within a tie line", tie.getNameOrId());
        }
    }

    private void addBoundary(DanglingLine line) {
        Terminal terminal = line.getTerminal();
        String name = line.getNameOrId();
        double kv = kilovolts(terminal);
        String point = line.getPairingKey() == null ? name + " boundary" : line.getPairingKey();
        Ends ends = new Ends(
                buses.at(terminal), buses.addBeside(buses.at(terminal), point, kv), GridBuses.isConnected(terminal));
        add(
                name,
                ends,
                Impedance.ofLine(line.getR(), line.getX(), kv, kv),
                ratingsMw(line.getId(), name, BranchRatings.of(terminal, line)));
        if (ends.areConnected()) {
            ends.to().demandMw = exportMw(line);
            study.assume(
                    "Each exchange with a grid outside is fixed, as the load of a boundary bus, where an import is negative",
                    point + " (" + Words.number(exportMw(line)) + " MW)");
        }
    }

    private static double exportMw(DanglingLine line) {
        DanglingLine.Generation generation = line.getGeneration();
        return line.getP0()
                - (generation == null || Double.isNaN(generation.getTargetP()) ? 0 : generation.getTargetP());
    }

    private void add(Branch<?> branch, Impedance impedance) {
        Terminal from = branch.getTerminal1();
        Terminal to = branch.getTerminal2();
        String name = branch.getNameOrId();
        add(
                name,
                new Ends(buses.at(from), buses.at(to), GridBuses.isConnected(from) && GridBuses.isConnected(to)),
                impedance,
                ratingsMw(branch.getId(), name, BranchRatings.of(branch)));
    }

    private double[] ratingsMw(String id, String name, BranchRatings limits) {
        if (limits.hasRivalSets()) {
            study.assume(
                    "Where a branch has several sets of limits and no single one is selected, the lowest holds", name);
        }
        return source.ratingsMw().getOrDefault(id, limits.mw());
    }

    private void add(String name, Ends ends, Impedance impedance, double[] ratingsMw) {
        boolean isBypassed = ends.areConnected() && ends.from() == ends.to();
        if (isBypassed) {
            study.assume("Branches with both ends at one bus are out of service", name);
        } else if (ends.areConnected()) {
            ends.from().join(ends.to());
            if (ratingsMw[0] == 0) {
                unrated.add(name);
            }
        }
        study.grid()
                .add(
                        new CaseDraft.BranchRow(
                                name,
                                ends.from().number,
                                ends.to().number,
                                impedance.resistance(),
                                Math.abs(impedance.reactance()) < LEAST_REACTANCE ? 0 : impedance.reactance(),
                                ratingsMw,
                                impedance.tap(),
                                impedance.shiftDegrees()),
                        ends.areConnected() && !isBypassed);
    }

    private static double kilovolts(Terminal terminal) {
        return terminal.getVoltageLevel().getNominalV();
    }
}

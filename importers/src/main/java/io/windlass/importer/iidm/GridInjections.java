package io.windlass.importer.iidm;

import com.powsybl.iidm.network.EnergySource;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.HvdcConverterStation;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.extensions.HvdcAngleDroopActivePowerControl;
import com.powsybl.iidm.network.extensions.HvdcOperatorActivePowerRange;
import com.powsybl.iidm.network.util.HvdcUtils;
import io.windlass.importer.draft.CaseDraft;
import io.windlass.importer.draft.DraftCost;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.importer.iidm.GridBuses.CaseBus;
import io.windlass.input.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The loads, units and DC lines of a grid. */
record GridInjections(SourceGrid source, GridBuses buses, StudyDraft study) {
    /** What PSS/E and UCTE write for a limit that is not known. */
    private static final double UNSTATED_MW = 9999;

    private static final double LEAST_SHUNT_MW = 0.001;

    void addAll() {
        Network network = source.network();
        connected(network.getLoadStream()).forEach(load -> buses.at(load.getTerminal()).demandMw += load.getP0());
        source.inOrder(network.getGeneratorStream()).forEach(this::addUnit);
        source.inOrder(network.getHvdcLineStream()).forEach(this::addLink);
        connected(network.getBatteryStream()).forEach(battery -> {
            buses.at(battery.getTerminal()).demandMw -= battery.getTargetP();
            study.leaveOut(
                    "The dispatch of batteries, whose energy the source does not state. Their output is taken off their bus's load",
                    withMw(battery.getNameOrId(), battery.getTargetP()));
        });
        connected(network.getShuntCompensatorStream()).forEach(shunt -> {
            double mw = shunt.getG()
                    * Math.pow(shunt.getTerminal().getVoltageLevel().getNominalV(), 2);
            if (Math.abs(mw) >= LEAST_SHUNT_MW) {
                study.leaveOut("What shunts draw, as in PowSyBl's DC load flow", withMw(shunt.getNameOrId(), mw));
            }
        });
    }

    private <T extends Injection<?>> List<T> connected(Stream<T> elements) {
        return source.inOrder(elements.filter(each -> GridBuses.isConnected(each.getTerminal())));
    }

    private void addUnit(Generator generator) {
        String name = study.uniqueName("unit", generator.getNameOrId());
        CaseBus bus = buses.at(generator.getTerminal());
        boolean isInService = GridBuses.isConnected(generator.getTerminal());
        double outputMw = generator.getTargetP();
        double minMw = generator.getMinP();
        double maxMw = generator.getMaxP();
        if (minMw <= -UNSTATED_MW) {
            minMw = Math.min(0, Math.min(outputMw, maxMw));
            study.assume("Units with no stated minimum may go down to 0, or to their output if that is negative", name);
        }
        if (maxMw == UNSTATED_MW || maxMw >= 100 * UNSTATED_MW) {
            maxMw = Math.max(UNSTATED_MW, Math.max(outputMw, minMw));
            study.assume("Units with no stated maximum have a Pmax of 9,999 MW. Give them an availableMw", name);
        }
        bus.hasSupply |= isInService;
        EnergySource fuel = generator.getEnergySource();
        study.addUnit(
                        new CaseDraft.GeneratorRow(name, bus.number, minMw, maxMw, outputMw, isInService),
                        new DraftCost.Polynomial(0, 0, 0))
                .keys()
                .set(
                        "fuel",
                        generator.getProperty(
                                SourceGrid.FUEL,
                                fuel == EnergySource.OTHER ? "" : fuel.name().toLowerCase(Locale.ROOT)))
                .set("marginalCost", "");
        if (!isInService) {
            study.leaveOut("Units that are out of service. They keep their rows, and inService brings them back", name);
        } else if (fuel == EnergySource.WIND || fuel == EnergySource.SOLAR) {
            study.assume(
                    "Wind and solar plant are units that can always give their Pmax, until farms with series replace them",
                    name);
        }
    }

    private void addLink(HvdcLine line) {
        boolean isForward = line.getConvertersMode() == HvdcLine.ConvertersMode.SIDE_1_RECTIFIER_SIDE_2_INVERTER;
        HvdcConverterStation<?> rectifier = isForward ? line.getConverterStation1() : line.getConverterStation2();
        HvdcConverterStation<?> inverter = isForward ? line.getConverterStation2() : line.getConverterStation1();
        CaseBus from = buses.at(rectifier.getTerminal());
        CaseBus to = buses.at(inverter.getTerminal());
        if (from == to
                || connected(Stream.of(rectifier, inverter)).size() < 2
                || from.isIsolated()
                || to.isIsolated()) {
            study.leaveOut("DC lines that are out of service, or have both ends at one bus", line.getNameOrId());
            return;
        }
        from.hasSupply = true;
        to.hasSupply = true;
        HvdcOperatorActivePowerRange range = line.getExtension(HvdcOperatorActivePowerRange.class);
        double oneToTwoMw = range == null ? line.getMaxP() : range.getOprFromCS1toCS2();
        double twoToOneMw = range == null ? line.getMaxP() : range.getOprFromCS2toCS1();
        double setpointMw = line.getActivePowerSetpoint();
        double loss = loss(line, rectifier, inverter, setpointMw > 0 ? setpointMw : line.getMaxP());
        String name = study.uniqueName("link", line.getNameOrId());
        study.keys()
                .entry("links")
                .set("name", name)
                .set("from", from.number)
                .set("to", to.number)
                .set("maxMw", isForward ? oneToTwoMw : twoToOneMw)
                .set("minMw", -(isForward ? twoToOneMw : oneToTwoMw))
                .set("loss", loss > 0 ? loss : Double.NaN);
        study.assume(
                "DC lines are dispatched either way, and lose the share that they lose at the source's set-point",
                withMw(name, setpointMw));
        HvdcAngleDroopActivePowerControl droop = line.getExtension(HvdcAngleDroopActivePowerControl.class);
        if (droop != null && droop.isEnabled()) {
            study.leaveOut("How DC lines follow the angle between their ends", name);
        }
    }

    /** The share of what is sent. */
    private static double loss(
            HvdcLine line, HvdcConverterStation<?> rectifier, HvdcConverterStation<?> inverter, double sentMw) {
        double rectifiedMw = sentMw * (1 - rectifier.getLossFactor() / 100.0);
        double arrivingMw = rectifiedMw - HvdcUtils.getHvdcLineLosses(rectifiedMw, line.getNominalV(), line.getR());
        return 1 - arrivingMw * (1 - inverter.getLossFactor() / 100.0) / sentMw;
    }

    private static String withMw(String name, double mw) {
        return name + " (" + Words.number(mw) + " MW)";
    }
}

package io.windlass.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.powsybl.iidm.network.DanglingLineFilter;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.loadflow.LoadFlowResult;
import com.powsybl.math.matrix.DenseMatrixFactory;
import com.powsybl.openloadflow.OpenLoadFlowProvider;
import io.windlass.grid.DcNetwork;
import io.windlass.study.LinkTerms;
import io.windlass.study.Period;
import io.windlass.study.Study;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The flows of an imported study beside those of PowSyBl's own DC load flow. Only the outputs of units and the set-points
 * of DC lines come from PowSyBl; the loads and the network are the study's. Each list is ascending and has no idle branch.
 */
record LoadFlowComparison(double[] importedMw, double[] powsyblMw) {
    private static final double IDLE_MW = 1e-4;

    /** @param isByName whether the study has its units and links in the order of their names */
    static LoadFlowComparison of(Study study, Network network, boolean isByName) {
        LoadFlowParameters parameters = new LoadFlowParameters()
                .setDc(true)
                .setDistributedSlack(false)
                .setHvdcAcEmulation(false)
                .setConnectedComponentMode(LoadFlowParameters.ConnectedComponentMode.ALL);
        LoadFlow.Runner loadFlow = new LoadFlow.Runner(new OpenLoadFlowProvider(new DenseMatrixFactory()));
        // One unit takes up each island's imbalance, so that it does not matter which bus is the slack.
        for (LoadFlowResult.ComponentResult island :
                loadFlow.run(network, parameters).getComponentResults()) {
            double mismatchMw = island.getSlackBusResults().stream()
                    .mapToDouble(LoadFlowResult.SlackBusResult::getActivePowerMismatch)
                    .sum();
            network.getBusView()
                    .getBusStream()
                    .filter(bus -> bus.getSynchronousComponent().getNum() == island.getSynchronousComponentNum())
                    .flatMap(bus -> bus.getGeneratorStream())
                    .findFirst()
                    .ifPresent(
                            unit -> unit.setTargetP(unit.getTargetP() + (Double.isNaN(mismatchMw) ? 0 : mismatchMw)));
        }
        loadFlow.run(network, parameters);

        Period period = study.conditions().period(0, 0);
        double[] injectionMw = Arrays.stream(period.demandMw()).map(mw -> -mw).toArray();
        List<Generator> units = ordered(network.getGeneratorStream(), isByName);
        study.grid()
                .generators()
                .forEach(unit ->
                        injectionMw[unit.bus()] -= mw(units.get(unit.row() - 1).getTerminal()));
        List<HvdcLine> lines = ordered(
                network.getHvdcLineStream()
                        .filter(line ->
                                line.getConverterStation1().getTerminal().isConnected()),
                isByName);
        for (int i = 0; i < lines.size(); i++) {
            LinkTerms link = period.terms(LinkTerms.class).get(i);
            injectionMw[link.fromBus()] -= lines.get(i).getActivePowerSetpoint();
            injectionMw[link.toBus()] += lines.get(i).getActivePowerSetpoint() * (1 - link.loss());
        }
        Stream<Terminal> firstEnds = Stream.of(
                        network.getBranchStream().map(branch -> branch.getTerminal1()),
                        network.getThreeWindingsTransformerStream()
                                .flatMap(ThreeWindingsTransformer::getLegStream)
                                .map(ThreeWindingsTransformer.Leg::getTerminal),
                        network.getDanglingLineStream(DanglingLineFilter.UNPAIRED)
                                .map(line -> line.getTerminal()))
                .flatMap(ends -> ends);
        return new LoadFlowComparison(
                ascending(Arrays.stream(new DcNetwork(study.grid(), List.of()).flowsMw(injectionMw))),
                ascending(firstEnds.mapToDouble(LoadFlowComparison::mw)));
    }

    void assertAgreement() {
        assertThat(importedMw).isNotEmpty().containsExactly(powsyblMw, within(1e-5));
    }

    private static <T extends Identifiable<?>> List<T> ordered(Stream<T> elements, boolean isByName) {
        return elements.sorted(Comparator.comparing(each -> isByName ? each.getNameOrId() + "\0" + each.getId() : ""))
                .toList();
    }

    private static double mw(Terminal terminal) {
        return Double.isNaN(terminal.getP()) ? 0 : terminal.getP();
    }

    private static double[] ascending(DoubleStream flowsMw) {
        return flowsMw.filter(mw -> Math.abs(mw) > IDLE_MW).sorted().toArray();
    }
}

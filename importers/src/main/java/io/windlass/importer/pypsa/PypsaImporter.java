package io.windlass.importer.pypsa;

import io.windlass.importer.draft.Importer;
import io.windlass.importer.draft.Keys;
import io.windlass.importer.draft.SourceFiles;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.InputException;
import io.windlass.input.InputProblem;
import io.windlass.input.Words;
import io.windlass.output.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A folder of PyPSA's CSV files, as a study whose plans are PyPSA's own dispatch problem. */
public final class PypsaImporter implements Importer {
    static final String PERIODS_CAUSE = "The network has investment periods, and Windlass does no capacity expansion.";
    static final String PERIODS_REMEDY = "Export one period, with its capacities fixed.";

    /** The most snapshots that one plan covers. */
    private static final int LONGEST_HORIZON = 48;

    private static final double DEFAULT_SHED_PRICE = 10_000;
    private static final List<String> SIZED_KINDS =
            List.of("generators", "storage_units", "stores", "links", "lines", "transformers", "processes");

    @Override
    public String wanted() {
        return "a PyPSA CSV folder (with buses.csv)";
    }

    @Override
    public boolean recognises(Path source) {
        return Stream.of("buses.csv", "snapshots.csv")
                .anyMatch(file -> SourceFiles.find(source, file).isPresent());
    }

    @Override
    public void read(Path source, StudyDraft study) {
        NetworkFolder folder = new NetworkFolder(source, study);
        refuseExpansion(folder);
        Snapshots snapshots = folder.snapshots();
        int horizon = Math.min(snapshots.count(), LONGEST_HORIZON);
        Keys keys = study.keys()
                .set("start", snapshots.start().toString())
                .set("interval", Words.duration(snapshots.step()))
                .set("intervals", snapshots.count())
                .set("horizon", horizon)
                .set("policy", "perfect");
        study.assume(
                "All series are known in advance and units keep their set-points, as in PyPSA. For uncertain wind, add wind.forecasts, set policy: stochastic, and raise generators.regulation");
        if (horizon < snapshots.count()) {
            study.assume("Each plan looks " + horizon + " snapshots ahead, where PyPSA optimises all at once");
        }

        SnapshotValues values = new SnapshotValues(snapshots, study);
        PypsaGenerators generators = new PypsaGenerators(folder, values, study);
        // Set now and raised later, so that it stands near the top of the study.
        keys.set("shedPrice", DEFAULT_SHED_PRICE).set("surplusPrice", DEFAULT_SHED_PRICE);
        if (generators.commits()) {
            Keys commitment = keys.section("commitment").set("horizon", horizon).set("quickHorizon", 0);
            commitment.set("every", horizon < snapshots.count() ? horizon / 2 : horizon);
        }
        keys.section("generators").set("regulation", 0).set("regulationCost", "curve");
        PypsaGrid grid = new PypsaGrid(folder, study);
        grid.addBuses(values);
        grid.addLines();
        grid.addTransformers();
        folder.table("generators").all().forEach(generators::add);
        PypsaStores stores = new PypsaStores(folder, values, study);
        folder.table("storage_units").active().forEach(stores::addStorageUnit);
        folder.table("stores").active().forEach(stores::addStore);
        folder.table("links").active().forEach(new PypsaLinks(folder, values, study)::add);

        double shedPrice = Math.max(DEFAULT_SHED_PRICE, 10 * generators.dearestPrice());
        keys.set("shedPrice", shedPrice).set("surplusPrice", shedPrice);
        study.assume("Load may be shed, and power left over, at " + Numbers.amount(shedPrice)
                + " per MWh, where PyPSA would find no solution");
        noteUnread(folder, study);
        folder.noteUnendedTables(study);
    }

    private static void refuseExpansion(NetworkFolder folder) {
        List<InputProblem> problems = new ArrayList<>();
        for (String kind : SIZED_KINDS) {
            for (String attribute : List.of("p_nom_extendable", "s_nom_extendable", "e_nom_extendable")) {
                List<Component> extendable = folder.table(kind).active().stream()
                        .filter(each -> each.flag(attribute, false))
                        .toList();
                if (!extendable.isEmpty()) {
                    String names = Words.list(extendable.stream()
                            .map(Component::name)
                            .map(Words::quote)
                            .toList());
                    problems.addAll(extendable
                            .get(0)
                            .error(
                                    attribute + " is True for " + names + ", and Windlass does no capacity expansion.",
                                    "Optimise the network in PyPSA and call n.optimize.fix_optimal_capacities() before the export, or set it to False.")
                            .problems());
                }
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    private static void noteUnread(NetworkFolder folder, StudyDraft study) {
        folder.table("global_constraints")
                .all()
                .forEach(each -> study.leaveOut("Global constraints, such as a cap on CO2", each.name()));
        folder.table("processes").active().forEach(each -> study.leaveOut("Processes", each.name()));
        for (String kind : SIZED_KINDS) {
            Stream.of("marginal_cost", "efficiency")
                    .filter(attribute -> !(kind.equals("generators") && attribute.equals("marginal_cost")))
                    .flatMap(attribute -> folder.table(kind).curveFile(attribute).stream())
                    .forEach(file -> study.leaveOut("Piecewise curves", String.valueOf(file.getFileName())));
        }
    }
}

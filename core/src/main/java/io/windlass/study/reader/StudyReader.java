package io.windlass.study.reader;

import io.windlass.input.DataCache;
import io.windlass.input.Document;
import io.windlass.input.Findings;
import io.windlass.input.InputException;
import io.windlass.input.Limits;
import io.windlass.input.Setting;
import io.windlass.input.TableOptions;
import io.windlass.matpower.CaseOptions;
import io.windlass.study.Disturbance;
import io.windlass.study.Policy;
import io.windlass.study.Provenance;
import io.windlass.study.SolarAndLoad;
import io.windlass.study.SolverSettings;
import io.windlass.study.SolverSettings.Engine;
import io.windlass.study.Study;
import io.windlass.study.Timeline;
import io.windlass.study.WindInputs;
import io.windlass.study.commitment.CommitmentSettings;
import io.windlass.study.elements.Disturbances;
import io.windlass.study.elements.ElementKinds;
import io.windlass.study.elements.Farms;
import io.windlass.study.elements.Switching;
import io.windlass.study.elements.Units;
import io.windlass.study.elements.map.MapTables;
import io.windlass.study.kind.ElementKind;
import io.windlass.study.kind.Elements;
import io.windlass.study.kind.GridIndex;
import io.windlass.study.kind.Key;
import io.windlass.study.kind.Key.Form;
import io.windlass.study.kind.StudyContext;
import io.windlass.study.kind.StudyFiles;
import io.windlass.study.kind.TimeKeys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** Reads a study, or a bare MATPOWER case as a study of one period, with all the files that it names. */
public final class StudyReader {
    public static final int FORMAT_VERSION = 1;
    private static final Key<Setting> SCHEMA = Key.of("$schema", Form.TEXT, "This schema's location, for editors.");
    private static final Key<Integer> VERSION = Key.integer("formatVersion", 1, 1, FORMAT_VERSION, "");
    private static final Key<Setting> NOTES = Key.of("description", Form.TEXT, "Free text.");
    private static final Key<Setting> NETWORK =
            Key.of("network", Form.TEXT, "A case's path, or a data: name.").required("the path of a MATPOWER case");
    private static final Key<Integer> HORIZON = Key.integer("horizon", 24, 1, Limits.HORIZON, "Periods in each plan.");
    private static final Key<Policy> POLICY = Key.choice("policy", Policy.STOCHASTIC, "What a plan knows of the wind.");
    private static final Key<Engine> SOLVER = Key.choice("solver", Engine.AUTO, "Which solver answers.");
    private static final Key<Setting> TIME_LIMIT = Key.of("solverTimeLimit", Form.DURATION, "Per solve. Default: 10m.");

    private StudyReader() {}

    public static Study read(Path studyOrCase) {
        return read(studyOrCase, List.of());
    }

    /**
     * Reads and checks a study.
     *
     * @param overrides each {@code KEY=VALUE}, as for {@code --set}
     * @throws InputException with every problem that was found
     */
    public static Study read(Path studyOrCase, List<String> overrides) {
        StudyReading reading = inspect(studyOrCase, overrides);
        reading.findings().throwIfAny();
        return reading.study();
    }

    /** Every key that a study may have. A test derives {@code docs/schemas/study.schema.json} from them. */
    public static List<Key<?>> keys() {
        List<Key<?>> keys =
                new ArrayList<>(List.of(SCHEMA, VERSION, NOTES, NETWORK, HORIZON, POLICY, SOLVER, TIME_LIMIT));
        keys.addAll(TimeKeys.ALL);
        ElementKinds.ALL.forEach(kind -> keys.addAll(List.of(kind.keys())));
        return keys;
    }

    /** Goes as far as it can, and throws only if the study's own file cannot be read. */
    public static StudyReading inspect(Path studyOrCase, List<String> overrides) {
        return inspect(studyOrCase, overrides, ElementKinds.ALL);
    }

    static StudyReading inspect(Path studyOrCase, List<String> overrides, List<ElementKind> kinds) {
        Document document = document(studyOrCase, overrides);
        document.requireFormat(FORMAT_VERSION);
        Setting root = document.root();
        Findings findings = document.findings();
        List.of(SCHEMA, NOTES).forEach(key -> key.in(root).text(""));

        int earlierProblems = findings.problemCount();
        TableOptions tables = TimeKeys.tableOptions(root);
        Timeline timeline = TimeKeys.timeline(root, tables);
        boolean isTimelineValid = findings.problemCount() == earlierProblems;
        int horizon = HORIZON.read(root);
        Policy policy = POLICY.read(root);
        SolverSettings solver = new SolverSettings(
                SOLVER.read(root), TimeKeys.length(TIME_LIMIT.in(root), SolverSettings.DEFAULT.timeLimit()));

        StudyFiles files = new StudyFiles(document, timeline, tables, isTimelineValid);
        CaseOptions options = ElementKinds.caseOptions(root, files);
        GridIndex index = new GridIndex(files.file(NETWORK.in(root)), options, findings);
        List<Elements> elements = new ArrayList<>();
        StudyContext context = new StudyContext(root, timeline, tables, index, files, elements, isCase(studyOrCase));
        kinds.forEach(kind -> elements.add(kind.reader().apply(context)));
        Farms farms = context.elements(Farms.class);
        WindInputs wind = farms.inputs();
        SolarAndLoad solarAndLoad = ElementKinds.solarAndLoad(context);
        Switching switching = context.elements(Switching.class);
        Units units = context.elements(Units.class);
        CommitmentSettings commitment = switching.settings();
        int reach = commitment == null ? horizon : Math.max(horizon, commitment.longestHorizon());
        elements.forEach(kind -> kind.check(isTimelineValid ? files.distinctIntervals(reach) : 0));
        document.rejectUnknownKeys();

        List<Disturbance> disturbances = context.elements(Disturbances.class).list();
        String name = String.valueOf(studyOrCase.getFileName());
        SortedMap<String, String> values = document.values();
        if (commitment != null) {
            // An empty section has no values, and yet makes it another study.
            values.put("commitment", "on");
        }
        Study study = new Study(
                index.grid(),
                timeline,
                horizon,
                policy,
                solver,
                wind,
                new StudyConditions(elements, disturbances, files.coveredIntervals(), reach),
                disturbances,
                switching.initialSetpointsMw(units.initialSetpointsMw()),
                new Provenance(name, values, files.files(), findings.warnings()),
                commitment,
                units.labels(),
                solarAndLoad,
                context.elements(MapTables.class).labels());
        boolean isWindCheckable = isTimelineValid && farms.areValid();
        return new StudyReading(study, findings, isWindCheckable, files.seriesByKey(), elements, document.knownKeys());
    }

    /** Whether the file is a MATPOWER case rather than a study. */
    public static boolean isCase(Path file) {
        return file.toString().matches("(?is).*\\.(m(\\.gz)?|mat)");
    }

    /** The file itself, or its place in the cache if it is a {@code data:} name. Refuses one that is not there. */
    public static Path locate(Path file) {
        String name = file.toString();
        boolean isCached = name.startsWith(DataCache.PREFIX);
        Path path = isCached ? DataCache.locate(name) : file;
        if (!Files.exists(path)) {
            throw new InputException(
                    name, 0, "The file does not exist.", isCached ? DataCache.remedy(name) : "Correct the path.");
        }
        return path;
    }

    private static Document document(Path studyOrCase, List<String> overrides) {
        Path file = locate(studyOrCase);
        if (!isCase(file)) {
            return Document.read(file, overrides);
        }
        String name = String.valueOf(file.getFileName()).replace("'", "''");
        return Document.parse(file, "{network: '" + name + "', horizon: 1, intervals: 1}", overrides);
    }
}

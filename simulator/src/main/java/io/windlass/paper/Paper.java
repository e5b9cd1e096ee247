package io.windlass.paper;

import io.windlass.input.InputException;
import io.windlass.input.TextFile;
import io.windlass.input.Words;
import io.windlass.output.CsvWriter;
import io.windlass.report.ReportKind;
import io.windlass.settlement.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** A choice of the paper's experiments. */
public final class Paper {
    public static final List<String> NAMES =
            Experiment.ALL.stream().map(Experiment::name).toList();

    private static final String STUDIES = "studies";

    /** What it may write into its folder. */
    public static final List<String> FILE_NAMES = Stream.concat(
                    Stream.of(PaperReport.MARKER, ReportKind.FILE, STUDIES),
                    NAMES.stream().map(name -> name + ".csv"))
            .toList();

    private final List<Experiment> experiments;

    /** All of them if none is named. */
    public Paper(List<String> names) {
        for (String name : names) {
            if (!NAMES.contains(name)) {
                throw new InputException(
                        "--only",
                        0,
                        "There is no experiment " + Words.quote(name) + ".",
                        "Choose from " + String.join(", ", NAMES) + ".");
            }
        }
        experiments = Experiment.ALL.stream()
                .filter(experiment -> names.isEmpty() || names.contains(experiment.name()))
                .toList();
    }

    /** MATPOWER's names, such as {@code case39}. */
    public List<String> neededCases() {
        return experiments.stream()
                .flatMap(experiment -> experiment.cases().stream())
                .distinct()
                .toList();
    }

    public int solveCount() {
        return experiments.stream().mapToInt(Experiment::solveCount).sum();
    }

    /**
     * Replaces any earlier results in a folder. The cases are read before anything is written.
     *
     * @param caseFiles a file for each of {@link #neededCases()}
     * @param onSolved is told how many solves are done
     */
    public void run(Map<String, Path> caseFiles, Path folder, int threads, IntConsumer onSolved) throws IOException {
        SortedMap<String, StandardCase> cases = new TreeMap<>();
        SortedMap<String, String> digests = new TreeMap<>();
        caseFiles.forEach((name, file) -> {
            cases.put(name, StandardCase.read(file));
            digests.put(name, TextFile.sha256(file));
        });
        for (String name : FILE_NAMES) {
            if (!name.equals(STUDIES)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        Lab lab = new Lab(folder.resolve(STUDIES), cases, threads, onSolved);
        for (Experiment experiment : experiments) {
            StringBuilder text = new StringBuilder();
            CsvWriter table = new CsvWriter(text);
            table.row(experiment.columns());
            experiment.run(lab, table);
            Files.writeString(folder.resolve(experiment.name() + ".csv"), text);
        }
        List<String> names = experiments.stream().map(Experiment::name).toList();
        Files.writeString(
                folder.resolve(PaperReport.MARKER), ResultJson.text(new PaperReport.Contents(names, digests)));
    }
}

package io.windlass.importer;

import io.windlass.importer.draft.Importer;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.importer.pglib.PglibUcImporter;
import io.windlass.importer.powsybl.GridImporter;
import io.windlass.importer.pypsa.PypsaImporter;
import io.windlass.importer.rts.RtsGmlcImporter;
import io.windlass.input.DataCache;
import io.windlass.input.InputException;
import io.windlass.input.InputProblem;
import io.windlass.input.Words;
import io.windlass.output.CsvWriter;
import io.windlass.output.FailureText;
import io.windlass.study.LinkTerms;
import io.windlass.study.Period;
import io.windlass.study.ReserveTerms;
import io.windlass.study.StorageTerms;
import io.windlass.study.Study;
import io.windlass.study.Timeline;
import io.windlass.study.reader.StudyReader;
import io.windlass.study.reader.StudyReading;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A finished import.
 *
 * @param warnings those of reading the new study
 */
public record StudyImport(
        Path studyFile, Study study, List<String> leftOut, List<String> assumed, List<String> warnings) {
    private static final List<Importer> IMPORTERS =
            List.of(new RtsGmlcImporter(), new PypsaImporter(), new PglibUcImporter(), new GridImporter());

    /**
     * Writes {@code study.yaml}, and the files that it names, into a folder. They get there only once the study has been
     * read back without a problem.
     *
     * @param source a file, a folder or a {@code data:} name
     */
    public static StudyImport run(Path source, Path folder, boolean overwrite) {
        Path located = StudyReader.locate(source);
        Importer importer = IMPORTERS.stream()
                .filter(each -> each.recognises(located))
                .findFirst()
                .orElseThrow(() -> unknown(source));
        StudyDraft draft = new StudyDraft();
        importer.read(located, draft);
        try {
            Path scratch = Files.createTempDirectory("windlass-import");
            try {
                String name =
                        String.valueOf(located.toAbsolutePath().normalize().getFileName());
                List<String> files = draft.writeTo(scratch, name);
                StudyReading reading = StudyReader.inspect(scratch.resolve(StudyDraft.STUDY_FILE), List.of());
                requireSound(reading, source, scratch);
                requireRoom(folder, files, located, overwrite);
                deliver(scratch, files, folder);
                List<String> warnings = reading.findings().warnings().stream()
                        .map(warning -> warning.replace(scratch.toString(), folder.toString()))
                        .toList();
                return new StudyImport(
                        folder.resolve(StudyDraft.STUDY_FILE),
                        reading.study(),
                        draft.leftOut(),
                        draft.assumed(),
                        warnings);
            } finally {
                delete(scratch);
            }
        } catch (IOException failure) {
            throw new InputException(
                    folder.toString(),
                    0,
                    "The study cannot be written (" + FailureText.fileReason(failure) + ").",
                    "Give --out a folder that you may write to.");
        }
    }

    /** What the study holds, in a few words. */
    public String contents() {
        Period first = study.conditions().period(0, -1);
        Stream<String> counts = Stream.of(
                Words.count(study.grid().buses().size(), "bus"),
                Words.count(study.grid().lines().size(), "line"),
                Words.count(study.grid().generators().size(), "unit"),
                Words.count(study.wind().farms().size(), "wind farm"),
                Words.count(study.farms().size() - study.wind().farms().size(), "solar farm"),
                Words.count(first.terms(StorageTerms.class).size(), "store"),
                Words.count(first.terms(LinkTerms.class).size(), "link"),
                Words.count(first.terms(ReserveTerms.class).size(), "reserve product"));
        Timeline timeline = study.timeline();
        return counts.filter(count -> !count.startsWith("0 ")).collect(Collectors.joining(", ")) + "; "
                + Words.count(timeline.intervals(), "interval") + " of " + Words.duration(timeline.interval())
                + " from "
                + CsvWriter.format(timeline.start(), timeline.zone());
    }

    private static InputException unknown(Path source) {
        if (StudyReader.isCase(source)) {
            return new InputException(
                    source.toString(),
                    0,
                    "A MATPOWER case needs no import.",
                    "Start a study of it with: windlass init " + source);
        }
        String remedy = source.toString().startsWith(DataCache.PREFIX + "rts-gmlc")
                ? DataCache.remedy(source.toString())
                : "Give " + IMPORTERS.stream().map(Importer::wanted).collect(Collectors.joining(", or ")) + ".";
        return new InputException(source.toString(), 0, "This is not a source that Windlass can import.", remedy);
    }

    private static void requireSound(StudyReading reading, Path source, Path scratch) {
        List<InputProblem> problems = reading.findings().problems().stream()
                .map(problem -> new InputProblem(
                        source.toString(),
                        0,
                        ("It does not make a valid " + problem.source() + ". " + problem.cause())
                                .replace(scratch + File.separator, ""),
                        "Correct the source, and import it again."))
                .toList();
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    /** A source's own files are never replaced, as those of an earlier import are on request. */
    private static void requireRoom(Path folder, List<String> files, Path source, boolean overwrite)
            throws IOException {
        boolean isEarlierImport =
                Files.exists(folder.resolve(StudyDraft.STUDY_FILE)) && !Files.isSameFile(folder, source);
        for (String file : files) {
            if (Files.exists(folder.resolve(file)) && !(overwrite && isEarlierImport)) {
                throw new InputException(
                        folder.toString(),
                        0,
                        "This folder already holds " + file + ".",
                        "Name another folder" + (isEarlierImport ? ", or add --overwrite." : "."));
            }
        }
    }

    /** The slow copy, which a full disk can stop, goes to a hidden folder. Only renames put the files in place. */
    private static void deliver(Path scratch, List<String> files, Path folder) throws IOException {
        boolean isNew = !Files.exists(folder);
        Path stage = Files.createTempDirectory(Files.createDirectories(folder), ".import");
        try {
            for (String file : files) {
                Files.move(scratch.resolve(file), stage.resolve(file));
            }
            for (String file : files) {
                Files.move(stage.resolve(file), folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException failure) {
            delete(stage);
            if (isNew) {
                delete(folder);
            }
            throw failure;
        }
        Files.delete(stage);
    }

    private static void delete(Path scratch) throws IOException {
        try (Stream<Path> files = Files.list(scratch)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(scratch);
    }
}

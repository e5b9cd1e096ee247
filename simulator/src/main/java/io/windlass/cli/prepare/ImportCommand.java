package io.windlass.cli.prepare;

import io.windlass.cli.terminal.Subcommand;
import io.windlass.importer.StudyImport;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Turns another tool's files into a study, and says what it left out.",
        footer = {
            "",
            "Examples:",
            "  windlass import scigrid-de --out germany",
            "  windlass import summer-peak.raw --out summer",
            "  windlass import RTS-GMLC/RTS_Data/SourceData --out rts",
            "  windlass import pglib-uc/rts_gmlc/2020-02-09.json --out february"
        })
public final class ImportCommand extends Subcommand {
    @Parameters(
            paramLabel = "SOURCE",
            description =
                    "A PyPSA CSV folder; a grid in PSS/E RAW, CGMES, UCTE or XIIDM; a folder in RTS-GMLC's format; or a PGLib-UC instance.")
    private Path source;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Gets study.yaml and the files that it names.")
    private Path folder;

    @Option(names = "--overwrite", description = "Replaces an earlier import there.")
    private boolean overwrite;

    @Override
    public Integer call() {
        StudyImport done = StudyImport.run(source, folder, overwrite);
        done.warnings().forEach(this::warn);
        out().println("Imported " + done.contents() + ".");
        list("Left out:", done.leftOut());
        list("Assumed:", done.assumed());
        out().println();
        out().println("Wrote " + done.studyFile() + ". Next: windlass check " + done.studyFile());
        return ExitCode.OK;
    }

    private void list(String heading, List<String> notes) {
        if (!notes.isEmpty()) {
            out().println();
            out().println(heading);
            notes.forEach(note -> out().println("- " + note));
        }
    }
}

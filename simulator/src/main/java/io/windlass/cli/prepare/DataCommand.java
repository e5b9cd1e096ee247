package io.windlass.cli.prepare;

import io.windlass.cli.terminal.Progress;
import io.windlass.cli.terminal.Subcommand;
import io.windlass.data.CachedImport;
import io.windlass.data.Catalog;
import io.windlass.data.Download;
import io.windlass.data.Origin;
import io.windlass.data.PublicFile;
import io.windlass.input.DataCache;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "data",
        description = "Fetches public networks and wind data into a cache.",
        subcommands = {DataCommand.Get.class, DataCommand.Listing.class},
        footer = {"", "Example:", "  windlass data get rts-gmlc"})
public final class DataCommand {
    @Command(
            name = "get",
            description = "Downloads RTS-GMLC, a MATPOWER or PGLib case, or PyPSA's types, and checks its SHA-256.",
            footer = {
                "",
                "Examples:",
                "  windlass data get rts-gmlc",
                "  windlass data get case39 pglib_opf_case118_ieee --from downloads"
            })
    static final class Get extends Subcommand {
        @Parameters(
                paramLabel = "NAME",
                arity = "1..*",
                description = "rts-gmlc, pypsa or a case, as 'data list' shows them.")
        private List<String> names;

        @Option(
                names = "--from",
                paramLabel = "FOLDER|URL",
                description = "A folder or a mirror to take the files from, in place of GitHub.")
        private @Nullable String from;

        @Override
        public Integer call() throws IOException {
            List<PublicFile> files = Catalog.builtIn().filesOf(names);
            Origin origin = from == null ? Origin.publicHost(System.getenv()) : Origin.of(from, System.getenv());
            Path cache = DataCache.folder();
            try (Progress bar = progress(
                    "Fetching (kB)", files.stream().mapToLong(PublicFile::bytes).sum() / 1000)) {
                new Download(origin, cache, bytes -> bar.update(bytes / 1000)).fetch(files);
            }
            files.stream().map(PublicFile::repository).distinct().forEach(each -> out().println(each.notice() + "\n"));
            List<PublicFile> missing = Catalog.builtIn().missing(files);
            out().println("Kept in " + cache + ". A study names them as:");
            files.stream()
                    .filter(file -> !file.isNotice() && !missing.contains(file))
                    .forEach(file -> out().println("  " + DataCache.PREFIX + file.cachePath()));
            CachedImport.after(files, this::warn)
                    .ifPresent(study -> out().println("The whole system is imported as " + study
                            + ". Its first lines say what it leaves out."));
            return ExitCode.OK;
        }
    }

    @Command(
            name = "list",
            description = "Lists what 'data get' can fetch, and what the cache has.",
            footer = {"", "Example:", "  windlass data list"})
    static final class Listing extends Subcommand {
        @Override
        public Integer call() {
            Catalog catalog = Catalog.builtIn();
            catalog.dataSets().forEach(name -> out().println(name + catalog.status(name)));
            return ExitCode.OK;
        }
    }
}

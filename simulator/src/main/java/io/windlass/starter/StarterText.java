package io.windlass.starter;

import io.windlass.grid.Bus;
import io.windlass.grid.Grid;
import io.windlass.input.DataCache;
import io.windlass.input.Setting;
import io.windlass.input.TableOptions;
import io.windlass.input.Words;
import io.windlass.input.series.SeriesSource;
import io.windlass.output.CsvWriter;
import io.windlass.study.kind.SeriesKeys;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Writes the parts of a study and of its stress plan.
 *
 * @param folder the study's, as an absolute path
 * @param options how the study reads its files
 */
record StarterText(Path folder, TableOptions options) {
    /** The runs of a first sweep are short. */
    private static final int SWEPT_INTERVALS = 48;

    /** To two significant digits. */
    static double rounded(double value, RoundingMode mode) {
        // The first rounding removes the noise of a conversion, which would push 30 up to 31.
        return BigDecimal.valueOf(value)
                .round(new MathContext(12))
                .round(new MathContext(2, mode))
                .doubleValue();
    }

    String head(Grid grid, Path network, ProposedSpan span, List<String> notes) {
        String proposals = notes.stream()
                .map(note -> "# - " + note.replaceAll("\\R", " ") + "\n")
                .collect(Collectors.joining());
        return """
                # A Windlass study of %s, %s and %s MW of load.
                # Check it with 'windlass check' and run it with 'windlass run'. Every key is in docs/studies.md.
                # Paths are relative to this file. Powers are in MW, and prices per MWh.
                %sformatVersion: 1
                network: %s
                start: %s
                interval: %-9s # the length of one interval
                intervals: %-8d # how many to simulate
                horizon: %-10d # how many each plan looks ahead
                policy: stochastic  # or deterministic, or perfect
                timeZone: %-9s # for times in your files that carry no offset
                """.formatted(
                        Words.count(grid.buses().size(), "bus"),
                        Words.count(grid.generators().size(), "generator"),
                        Words.number(
                                grid.buses().stream().mapToDouble(Bus::demandMw).sum()),
                        notes.isEmpty() ? "" : "#\n# What was proposed, for you to check:\n" + proposals,
                        path(network),
                        CsvWriter.format(span.start(), options.zone()),
                        Words.duration(span.interval()),
                        span.intervals(),
                        ProposedSpan.HORIZON,
                        Words.zone(options.zone()))
                + choice("dateOrder", options.dateOrder(), TableOptions.DEFAULT.dateOrder())
                + choice("decimalMark", options.decimalMark(), TableOptions.DEFAULT.decimalMark())
                + choice("fillGaps", options.fillGaps(), TableOptions.DEFAULT.fillGaps());
    }

    private static <E extends Enum<E>> String choice(String key, E value, E usual) {
        return value == usual ? "" : key + ": " + Setting.spelling(value) + "\n";
    }

    /** A key of a section, with the file's path, or with a mapping if there is more to say. */
    String series(String key, SeriesSource source) {
        List<String> entries = SeriesKeys.entries(source, options);
        return entries.isEmpty()
                ? "  " + key + ": " + path(source.file()) + "\n"
                : "  " + key + ":\n    series: " + path(source.file()) + "\n"
                        + entries.stream().map(entry -> "    " + entry + "\n").collect(Collectors.joining());
    }

    /** Relative, so that the study and its files can move together; through links, as the system will resolve it. */
    private String path(Path file) {
        if (file.toString().startsWith(DataCache.PREFIX)) {
            return Setting.quoted(file.toString());
        }
        Path from = real(folder);
        Path to = real(file);
        Path cache = real(DataCache.folder());
        String name = to.startsWith(cache) && !from.startsWith(cache)
                ? DataCache.PREFIX + cache.relativize(to)
                : (from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to).toString();
        return Setting.quoted(name.replace(File.separatorChar, '/'));
    }

    /** Of a path that need not exist yet. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    /** @param scale the study's {@code wind.scale} */
    static String plan(Path study, ProposedSpan span, double scale) {
        return """
                # How much wind can this grid take? Run it with 'windlass stress'. Every key is in docs/stress.md.
                study: %s

                set:  # for every run
                  intervals: %d

                sweep:  # every combination is run
                  wind.scale: [%s]

                limit:  # searches for the most wind that keeps these bounds
                  spillShare: 0.1
                  shedMwh: 0
                  maxScale: %s
                  tolerance: %s
                """.formatted(
                        Setting.quoted(String.valueOf(study.getFileName())),
                        Math.min(span.intervals(), SWEPT_INTERVALS),
                        DoubleStream.of(0.5, 1, 2, 4)
                                .mapToObj(factor -> Words.number(factor * scale))
                                .collect(Collectors.joining(", ")),
                        Words.number(8 * scale),
                        Words.number(0.125 * scale));
    }
}

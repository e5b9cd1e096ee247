package io.windlass.input.series;

import io.windlass.input.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a table says about itself, in a title above the header or a row of units next to it. */
final class TableNotes {
    private static final String IS = "[\"']?\\s*(?:(?:is |are )?(?:given )?in |is |are |[:=(\\[])\\s*[\"']?";
    private static final String PHRASE = "([^,;\"'|\\t()\\[\\]]{1,40})";
    private static final Pattern ZONE_LABEL =
            Pattern.compile("(?i)[# ]*(data[ _])?(time[ _]?zone|tz|zeitzone|utc[ _]offset):?");
    private static final Pattern ZONE_PHRASE = Pattern.compile(
            "(?i)(?<!site |local |\\w)(?:time[ _]?zone|zeitzone|times?|time ?stamps?|dates|hours)" + IS + PHRASE);
    private static final Pattern BARE_ZONE = Pattern.compile(
            "(?<![\\w/]|\\d:\\d\\d [AP]M |\\d:\\d\\d \\(?)(?:(?:UTC|GMT)(?: ?[+-]\\d[\\d:]*|/BST)?|[CEW]ET(?:/[CEW]EST)?|ME(?:Z|Z/MESZ)|(?:[ECMP]|AE|AW|NZ|J)ST)(?![\\w/])");
    private static final Pattern NAMED_ZONE =
            Pattern.compile("(?<![\\w/])(?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific|US)/[\\w/-]+"
                    + "|(?i:(?:Eastern|Central(?: European)?|Mountain|Pacific) (?:Standard |Daylight |Prevailing )?Time)\\b"
                    + "|\\b[ECMP]PT\\b|(?<=[Ll]ocal time \\()[A-Z]{3,4}(?:/[A-Z]{3,4})?(?=\\))");
    /** A line about something else than the rows' times. */
    private static final Pattern ASIDE = Pattern.compile(
            "(?i)local|site time|(generated|created|exported|downloaded|updated|retrieved|issued)\\b.*\\d");

    private static final String UNIT = "([kMG]Wh?|p\\.u\\.|per[ -]unit|percent|%)(?![\\w/]|[\"')\\]]?[:=,; ]+\\d)";
    private static final Pattern UNIT_PHRASE = Pattern.compile(
            "(?i)(?:\\bin |(?:units?|einheit)[\"']?\\s*[:=,;\\t]\\s*[\"']?|[(\\[]|, (?=[kMG]W))" + UNIT);
    private static final Pattern SHARE_PHRASE = Pattern.compile("(?i)(unit|value|column).*capacity factor");
    private static final Pattern RATING = Pattern.compile("(?i)(capacity|rated|rating|installed|price)[^,;]*$");
    private static final Pattern ENDING = Pattern.compile(
            "(?i)(?:(?:hours?|intervals?|periods?)[ _-]ending|end of (?:the |each |its )?(?:hour|interval|period))"
                    + "(?![:,; ]*(?:on |at )?(?:\\p{L}+ )?\\d)");

    private final List<String> header;
    private final List<String> lines;
    private final List<List<String>> titleRows;
    private final List<IntFunction<String>> rowsBelow;

    /** @param rowsBelow those between the header and the first row with a time */
    TableNotes(Table table, List<IntFunction<String>> rowsBelow) {
        header = table.header();
        lines = table.titleLines().stream()
                .map(line -> line.replace("\"\"", "\""))
                .toList();
        titleRows = table.titleRows();
        this.rowsBelow = rowsBelow;
    }

    Optional<ZoneName> zone(int column) {
        boolean isLocal = HeadingWords.of(header.get(column)).words().contains("local");
        return Stream.concat(rowsBelow.stream().map(row -> row.apply(column)), saidOf(column))
                .flatMap(text -> ZoneName.in(text).stream())
                .findFirst()
                .or(() -> isLocal ? Optional.empty() : labelledZone().or(this::mentionedZone));
    }

    /** A cell such as {@code Time zone}, with its value to the right of it or below it. */
    private Optional<ZoneName> labelledZone() {
        for (int row = 0; row < titleRows.size(); row++) {
            List<String> cells = titleRows.get(row);
            for (int i = 0; i < cells.size(); i++) {
                if (ZONE_LABEL.matcher(cells.get(i)).matches()) {
                    Optional<ZoneName> zone = Stream.of(cell(row, i + 1), cell(row + 1, i))
                            .flatMap(value -> ZoneName.in(value.replaceFirst("^(?=\\d\\d?$)", "+")).stream())
                            .findFirst();
                    if (zone.isPresent()) {
                        return zone;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private String cell(int row, int column) {
        return row < titleRows.size() && column < titleRows.get(row).size()
                ? titleRows.get(row).get(column)
                : "";
    }

    private Optional<ZoneName> mentionedZone() {
        Optional<ZoneName> phrased = lines.stream()
                .flatMap(line -> ZONE_PHRASE.matcher(line).results())
                .filter(found -> !found.group(1).matches("(?is).*(\\d:\\d\\d:|\\d{4}|local).*|\\d.*"))
                .flatMap(found -> ZoneName.in(found.group(1)).stream())
                .findFirst();
        return phrased.or(this::namedZone)
                .or(() -> only(lines.stream()
                        .filter(line -> !ASIDE.matcher(line).find())
                        .flatMap(line -> BARE_ZONE.matcher(line).results())
                        .flatMap(found -> ZoneName.in(found.group()).stream())));
    }

    /** A region or a zone in words, unless some column of local times is what it describes. */
    private Optional<ZoneName> namedZone() {
        if (header.stream().anyMatch(name -> HeadingWords.of(name).words().contains("local"))) {
            return Optional.empty();
        }
        return only(lines.stream()
                .filter(line -> !ASIDE.matcher(line.replaceAll("(?i)local (prevailing |standard )?times?\\b", ""))
                        .find())
                .flatMap(line -> NAMED_ZONE.matcher(line).results())
                .flatMap(found -> ZoneName.in(found.group()).stream()));
    }

    boolean saysTimesEndRows() {
        return lines.stream().anyMatch(line -> ENDING.matcher(line).find());
    }

    Optional<SeriesUnit> unit(int column) {
        Stream<String> cells = Stream.concat(
                rowsBelow.stream().map(row -> row.apply(column)),
                titleRows.stream()
                        .filter(row -> row.size() == header.size()
                                && column > 0
                                && row.get(0).matches("(?i)units?:?|"))
                        .map(row -> row.get(column)));
        List<String> said = Stream.concat(cells, saidOf(column))
                .filter(text -> !text.isEmpty())
                .toList();
        return said.stream()
                .flatMap(text -> SeriesUnit.named(
                        text.replaceAll("^[(\\[]|[)\\]]$|\\.$", "").strip())
                        .stream())
                .findFirst()
                .or(() -> rowsBelow.stream()
                        .flatMap(row -> SeriesUnit.inHeading(row.apply(column)).stream())
                        .findFirst())
                .or(this::unitOfAll);
    }

    /** The one unit that the title names, other than for a single column or a rating. */
    private Optional<SeriesUnit> unitOfAll() {
        return only(lines.stream().flatMap(line -> {
            Stream<SeriesUnit> named = UNIT_PHRASE
                    .matcher(line)
                    .results()
                    .filter(found -> {
                        String before = line.substring(0, found.start()).strip();
                        return !RATING.matcher(before).find()
                                && header.stream().noneMatch(name -> !name.isEmpty() && before.endsWith(name));
                    })
                    .flatMap(found -> SeriesUnit.named(found.group(1)).stream());
            return SHARE_PHRASE.matcher(line).find() ? Stream.concat(named, Stream.of(SeriesUnit.SHARE)) : named;
        }));
    }

    /** What follows the column's name in {@code electricity in kW} or {@code "time": "UTC"}. */
    private Stream<String> saidOf(int column) {
        if (lines.isEmpty() || header.get(column).isEmpty()) {
            return Stream.empty();
        }
        Pattern phrase = Pattern.compile(
                "(?i)(?<!\\w|(?:local|export|creation|update) )" + Pattern.quote(header.get(column)) + IS + PHRASE);
        return lines.stream()
                .flatMap(line -> phrase.matcher(line).results())
                .map(found -> found.group(1).strip())
                .filter(text -> !text.matches("(?is)\\d.*|.*local.*"));
    }

    private static <T> Optional<T> only(Stream<T> mentions) {
        List<T> distinct = mentions.distinct().toList();
        return distinct.size() == 1 ? Optional.of(distinct.get(0)) : Optional.empty();
    }
}

package io.windlass.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.TimedTable;
import io.windlass.workbook.Workbook;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    // The styles of cells, in order: plain, date and time, date, time, a number with a unit in words, elapsed time.
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]dd\\.mm\\.yyyy;@"/>
            <numFmt numFmtId="165" formatCode="General&quot; MWh per day&quot;"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="20"/>
            <xf numFmtId="165"/><xf numFmtId="46"/></cellXfs></styleSheet>""";
    /** Day 45301 is 10 January 2024. */
    private static final String WIND = row(1, text("time"), text("wind"))
            + row(2, number("45301", 1), number("1.234", 0))
            + row(3, number("45301.041666666664", 1), number("20", 4));

    private static final List<String> WIND_READ = List.of("2024-01-10T00:00:00Z 1.234", "2024-01-10T01:00:00Z 20.0");

    @TempDir
    Path folder;

    private final Map<String, String> sheets = new LinkedHashMap<>();
    private String properties = "";
    private String prolog = "";

    @Test
    void readsDatesByTheirFormatAndNumbersWhateverTheStudysDecimalMark() throws IOException {
        sheets.put("Wind", WIND);
        TableOptions commas = new TableOptions(
                ZoneId.of("UTC"),
                TableOptions.DateOrder.AUTO,
                TableOptions.DecimalMark.COMMA,
                TableOptions.GapFilling.NONE);
        assertThat(read(save(), commas)).isEqualTo(WIND_READ);
    }

    @Test
    void countsDaysFrom1904WhereTheWorkbookSaysSo() throws IOException {
        properties = "<workbookPr date1904=\"1\"/>";
        sheets.put("Wind", WIND.replace("45301", String.valueOf(45301 - 1462)));
        assertThat(read(save(), TableOptions.DEFAULT)).isEqualTo(WIND_READ);
    }

    @Test
    void joinsColumnsOfDatesAndOfHoursThatEndAt24AndTakesAFormulasValue() throws IOException {
        sheets.put(
                "Wind",
                row(1, text("Date"), text("Time"), text("wind\n(MW)"))
                        + row(2, number("45301", 2), number("0.95833333333333337", 3), "<c><f>1+1</f><v>2</v></c>")
                        + row(3, number("45301", 2), number("1", 5), text("3.5")));
        assertThat(read(save(), TableOptions.DEFAULT))
                .containsExactly("2024-01-10T22:00:00Z 2.0", "2024-01-10T23:00:00Z 3.5");
    }

    @Test
    void aFaultNamesTheRowOfTheSheet() throws IOException {
        sheets.put(
                "Wind",
                row(2, text("Wind; by the hour"))
                        + row(5, text("time"), text("wind"))
                        + row(6, number("45301", 1), number("1", 0))
                        + row(9, number("45302", 1), "<c><f>B6*2</f></c>"));
        Path file = save();
        assertThatThrownBy(() -> read(file, TableOptions.DEFAULT)).hasMessageContainingAll("wind.xlsx:9:", "'=B6*2'");
    }

    @Test
    void findsTheTableBesideNotesAndHiddenSheets() throws IOException {
        sheets.put("Notes", row(1, text("Made on"), number("45400", 2)) + row(2, number("2023", 0), number("71", 0)));
        sheets.put("Hidden", WIND.replace("20", "99"));
        sheets.put("Wind", WIND);
        sheets.put("Units", row(1, text("Row"), text("minUp")) + row(2, number("1.0", 0), text("2h")));
        Path file = save();
        assertThat(read(file, TableOptions.DEFAULT)).isEqualTo(WIND_READ);
        try (Table units = Table.openUntimed(file, TableOptions.DEFAULT, "row")) {
            assertThat(units.sheet()).isEqualTo("Units");
            assertThat(units.next()).isTrue();
            assertThat(units.text(0)).isEqualTo("1");
        }
    }

    @Test
    void asksWhichOfTwoTablesIsMeant() throws IOException {
        sheets.put("Forecast", WIND.replace("20", "99"));
        sheets.put("Actual", WIND);
        Path file = save();
        assertThatThrownBy(() -> read(file, TableOptions.DEFAULT))
                .hasMessageContainingAll("'Forecast', 'Actual'", "key sheet");
        assertThat(read(file, TableOptions.DEFAULT.withSheet("actual"))).isEqualTo(WIND_READ);
        assertThatThrownBy(() -> read(file, TableOptions.DEFAULT.withSheet("Plan")))
                .hasMessageContainingAll("no sheet 'Plan'", "'Actual'");
    }

    @Test
    void refusesAWorkbookThatIsCutShort() throws IOException {
        sheets.put("Wind", WIND);
        Path file = save();
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 700));
        assertThatThrownBy(() -> read(file, TableOptions.DEFAULT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("wind.xlsx", "cut short");
    }

    @Test
    void limitsTheUnpackedSizeOfTheWholeAndOfOneText() throws IOException {
        sheets.put("Wind", WIND + row(4, text("x".repeat(9_000_000))));
        Path file = save();
        assertThat(Files.size(file)).isLessThan(20_000);
        assertThatThrownBy(() -> new Workbook(file, 1_000_000).open("Wind"))
                .hasMessageContaining("limit of 1,000,000 bytes");
        assertThatThrownBy(() -> read(file, TableOptions.DEFAULT)).hasMessageContaining("A text in the workbook");
    }

    @Test
    void resolvesNoOutsideEntity() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "777");
        prolog = "<!DOCTYPE worksheet [<!ENTITY outside SYSTEM \"" + outside.toUri() + "\">]>";
        sheets.put("Wind", WIND.replace("1.234", "&outside;"));
        Path file = save();
        assertThatThrownBy(() -> read(file, TableOptions.DEFAULT)).isInstanceOf(InputException.class);
    }

    private static List<String> read(Path file, TableOptions options) {
        List<String> rows = new ArrayList<>();
        try (TimedTable timed =
                SeriesLayout.of(SeriesSource.of("wind", file, options)).open()) {
            Table table = timed.table();
            while (timed.next()) {
                rows.add(timed.starts().get(0) + " " + table.requireNumber(table.column("wind")));
            }
        }
        return rows;
    }

    private static String row(int number, String... cells) {
        return "<row r=\"" + number + "\">" + String.join("", cells) + "</row>";
    }

    private static String text(String text) {
        return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    private static String number(String value, int style) {
        return "<c s=\"" + style + "\"><v>" + value + "</v></c>";
    }

    private Path save() throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder targets = new StringBuilder();
        sheets.forEach((name, rows) -> {
            list.append("<sheet name=\"%s\" state=\"%s\" r:id=\"%1$s\"/>"
                    .formatted(name, name.equals("Hidden") ? "hidden" : "visible"));
            targets.append("<Relationship Id=\"%s\" Target=\"%1$s.xml\"/>".formatted(name));
            parts.put("xl/" + name + ".xml", prolog + "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        });
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/styles.xml\" ContentType=\"" + TYPES + "styles+xml\"/></Types>");
        parts.put("xl/styles.xml", STYLES);
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r=\"" + SCHEMAS + "officeDocument/2006/relationships\">" + properties + "<sheets>"
                        + list + "</sheets></workbook>");
        Path file = folder.resolve("wind.xlsx");
        try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                archive.putNextEntry(new ZipEntry(part.getKey()));
                archive.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}

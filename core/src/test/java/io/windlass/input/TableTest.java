package io.windlass.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlass.input.TableOptions.DateOrder;
import io.windlass.input.TableOptions.DecimalMark;
import io.windlass.input.TableOptions.GapFilling;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.TimedTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final String CLEAN = "time,Rødby\n2020-12-31T13:00:00Z,1234.5\n2021-01-02T01:00:00Z,1200\n";
    private static final List<String> ROWS = List.of("2020-12-31T13:00:00Z 1234.5", "2021-01-02T01:00:00Z 1200.0");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\ufefftime,Rødby\r\n2020-12-31 13:00,1234.5\r2021-01-02 01:00:00.000+00:00,1.2E3",
                "Export of \"wind\nDate,2021-02-01\n\n Date Time ;;RØDBY (MW);\n31.12.2020 13:00;;1.234,5;\n;;;\n"
                        + "02.01.2021 01:00;;1.200;\n",
                "sep=\t\nTimestamp\tRødby\tnote\n12/31/20 1:00 PM\t1,234.5\t\n1/2/21 1:00\t1,200\tx\n",
                "Rødby, \"time\"\nMW,UTC\n\"1234,5\", \"2020-12-31T18:30+0530\"\n1 200, 2021-01-01T20:00-05\n9,Total",
                "```csv\ndate,time,Rødby\n31/12/2020,13:00,1234.5\n02/01/2021,1:00,１２００\n```\n",
                "a\tb\ttime\tRødby\n\t\t2020-12-31T13:00Z\t1234.5\n\t\t2021-01-02T01:00Z\t1200\n"
            })
    void everyLayoutGivesTheSameRows(String text) throws IOException {
        assertThat(read(text)).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void everyEncodingGivesTheSameRowsGzippedOrNot(String encoding) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(CLEAN.getBytes(encoding));
        }
        assertThat(read(CLEAN.getBytes(encoding), TableOptions.DEFAULT)).isEqualTo(ROWS);
        assertThat(read(packed.toByteArray(), TableOptions.DEFAULT)).isEqualTo(ROWS);
    }

    @Test
    void anAmbiguousDateNamesTheKeyThatSettlesIt() throws IOException {
        String text = "time,Rødby\n3/4/20 0:00,1\n3/4/20 1:00,2\n";
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("t.csv:2", "ambiguous", "dateOrder");
        TableOptions monthFirst =
                new TableOptions(ZoneOffset.UTC, DateOrder.MONTH_FIRST, DecimalMark.AUTO, GapFilling.NONE);
        assertThat(read(text.getBytes(UTF_8), monthFirst)).startsWith("2020-03-04T00:00:00Z 1.0");
    }

    @Test
    void daysThatFollowEachOtherSettleTheOrder() throws IOException {
        assertThat(read("time,Rødby\n3/4/20 0:00,1\n3/4/20 12:00,2\n3/5/20 0:00,3\n3/5/20 12:00,4\n"))
                .startsWith("2020-03-04T00:00:00Z 1.0");
    }

    @Test
    void anAmbiguousCommaNamesTheKeyThatSettlesIt() {
        assertThatThrownBy(() -> read("time\tRødby\n2020-01-01\t1,234\n")).hasMessageContaining("decimalMark");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "#VALUE!", "", "NaN", "Infinity", "1e999", "5d", "0x10", "ca. 5", "1.2.3", "-"})
    void aBrokenNumberIsRefusedWithItsLine(String cell) {
        assertThatThrownBy(
                        () -> read("Title\r\ntime,Rødby,note\r\n\r\n2020-01-01,1,\"two\nlines\"\r2020-01-02," + cell))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t.csv:6:", "Rødby");
    }

    @Test
    void unquotedDecimalCommasBetweenCommasAreRefused() {
        assertThatThrownBy(() -> read("time,Rødby\n2020-01-01,12,5\n")).hasMessageContainingAll(":2:", "3 cells");
    }

    @Test
    void anOpenQuoteIsRefusedAtItsLine() {
        assertThatThrownBy(() -> read("time,Rødby\n2020-01-01,1\n2020-01-02,\"1\n2020-01-03,1\n"))
                .hasMessageContainingAll(":3:", "quote");
    }

    private List<String> read(String text) throws IOException {
        return read(text.getBytes(UTF_8), TableOptions.DEFAULT);
    }

    private List<String> read(byte[] bytes, TableOptions options) throws IOException {
        List<String> rows = new ArrayList<>();
        try (TimedTable timed = SeriesLayout.of(
                        SeriesSource.of("wind", Files.write(folder.resolve("t.csv"), bytes), options))
                .open()) {
            Table table = timed.table();
            while (timed.next()) {
                rows.add(timed.starts().get(0) + " " + table.requireNumber(table.column("Rødby")));
            }
        }
        return rows;
    }
}

package io.windlass.workbook;

import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** A sheet as comma-separated text, made a row at a time. A row's number is its line's. */
final class SheetText extends Reader {
    private static final int LAST_ROW = 1 << 20;
    private static final Pattern LINE_BREAK = Pattern.compile("(_x000D_|[\\r\\n])+");

    private final ReadableWorkbook workbook;
    private final Iterator<Row> rows;
    private final CellText cells;
    private final StringBuilder pending = new StringBuilder();
    private int position;
    private int line;

    SheetText(ReadableWorkbook workbook, Iterator<Row> rows) {
        this.workbook = workbook;
        this.rows = rows;
        cells = new CellText(workbook.isDate1904());
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (position == pending.length()) {
            pending.setLength(0);
            position = 0;
            try {
                while (pending.length() < length && rows.hasNext()) {
                    append(rows.next());
                }
            } catch (RuntimeException malformed) {
                throw WorkbookException.damaged();
            }
        }
        int count = Math.min(length, pending.length() - position);
        pending.getChars(position, position + count, buffer, offset);
        position += count;
        return count == 0 && length > 0 ? -1 : count;
    }

    private void append(Row row) {
        for (line++; line < Math.min(row.getRowNum(), LAST_ROW); line++) {
            pending.append('\n');
        }
        int end = pending.length();
        for (int column = 0; column < row.getCellCount(); column++) {
            String text = cells.of(row.getCell(column));
            pending.append(column > 0 ? "," : "").append(needsQuotes(text) ? quoted(text) : text);
            end = text.isEmpty() ? end : pending.length();
        }
        // Cells that are only formatted can reach to the sheet's edge.
        pending.setLength(end);
        pending.append('\n');
    }

    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (",;|\t\"\r\n".indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static String quoted(String text) {
        return '"' + LINE_BREAK.matcher(text).replaceAll(" ").replace("\"", "\"\"") + '"';
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}

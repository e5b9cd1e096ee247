package io.windlass.matpower;

import io.windlass.input.Words;
import io.windlass.matpower.Matrix.Unsupported;
import java.util.Set;

/** A cursor over the tokens of MATLAB source, past comments and continued lines. */
final class Tokens {
    private static final Set<String> PAIRS = Set.of(".*", "./", ".^", ".'", "==", "~=", "!=", "<=", ">=", "&&", "||");

    private final String source;
    private int position;
    private int nextLine = 1;
    private int start;
    private int line;
    private Kind kind = Kind.SYMBOL;
    private String text = "\n";
    private boolean hasSpaceBefore;

    enum Kind {
        NUMBER,
        /** With its fields: {@code mpc.bus} is one name. */
        NAME,
        STRING,
        /** An operator, a bracket or a line end. */
        SYMBOL,
        END
    }

    /** The cursor starts on a line end before the source. */
    Tokens(String source) {
        this.source = source;
    }

    Kind kind() {
        return kind;
    }

    String text() {
        return text;
    }

    int line() {
        return line;
    }

    boolean hasSpaceBefore() {
        return hasSpaceBefore;
    }

    boolean hasSpaceAfter() {
        return isSpace(charAt(position));
    }

    boolean is(String symbolOrName) {
        return kind != Kind.STRING && text.equals(symbolOrName);
    }

    boolean accept(String symbolOrName) {
        boolean isThere = is(symbolOrName);
        if (isThere) {
            advance();
        }
        return isThere;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw unexpected();
        }
    }

    /** Whether the parenthesis at the cursor holds a comma of its own. */
    boolean opensList() {
        int depth = 1;
        for (int i = position; i < source.length() && depth > 0; i++) {
            char c = source.charAt(i);
            if (c == ',' && depth == 1) {
                return true;
            }
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
        }
        return false;
    }

    boolean endsStatement() {
        return kind == Kind.END || is(";") || is(",") || is("\n");
    }

    Unsupported unexpected() {
        String what = kind == Kind.END ? "end of the file" : is("\n") ? "end of the line" : Words.quote(text);
        return new Unsupported("an unexpected " + what);
    }

    void advance() {
        boolean followsValue = kind == Kind.NAME || kind == Kind.NUMBER || is(")") || is("]") || is("}");
        int end = position;
        skipBlanks();
        hasSpaceBefore = position > end;
        start = position;
        line = nextLine;
        char first = charAt(position);
        if (position >= source.length()) {
            finish(Kind.END);
        } else if (isDigit(first) || (first == '.' && isDigit(charAt(position + 1)))) {
            scanNumber();
        } else if (Character.isLetter(first)) {
            while (isNamePart(charAt(position))
                    || (charAt(position) == '.' && Character.isLetter(charAt(position + 1)))) {
                position++;
            }
            finish(Kind.NAME);
        } else if (first == '"' || (first == '\'' && (hasSpaceBefore || !followsValue))) {
            scanString(first);
        } else {
            position += PAIRS.contains("" + first + charAt(position + 1)) ? 2 : 1;
            nextLine += first == '\n' ? 1 : 0;
            finish(Kind.SYMBOL);
        }
    }

    private void finish(Kind found) {
        kind = found;
        text = source.substring(start, position);
    }

    private void scanNumber() {
        skipDigits();
        if (charAt(position) == '.' && "*/^".indexOf(charAt(position + 1)) < 0 && !source.startsWith("...", position)) {
            position++;
            skipDigits();
        }
        int sign = charAt(position + 1) == '+' || charAt(position + 1) == '-' ? 1 : 0;
        if ("eEdD".indexOf(charAt(position)) >= 0 && isDigit(charAt(position + 1 + sign))) {
            position += 1 + sign;
            skipDigits();
        }
        finish(Kind.NUMBER);
        text = text.replace('d', 'e').replace('D', 'e');
    }

    private void scanString(char quote) {
        do {
            position++;
            while (position < source.length() && charAt(position) != quote && charAt(position) != '\n') {
                position++;
            }
            if (charAt(position++) != quote) {
                throw new Unsupported("a quote that is not closed");
            }
        } while (charAt(position) == quote);
        kind = Kind.STRING;
        text = source.substring(start + 1, position - 1);
    }

    private void skipBlanks() {
        while (position < source.length()) {
            char c = charAt(position);
            if (isSpace(c)) {
                position++;
            } else if (c == '%' || c == '#' || source.startsWith("```", position)) {
                skipComment();
            } else if (source.startsWith("...", position)) {
                position = Math.min(endOfLine() + 1, source.length());
                nextLine++;
            } else {
                return;
            }
        }
    }

    /** Up to the line end; for a block between lines of <code>%{</code> and <code>%}</code>, that of its last line. */
    private void skipComment() {
        int depth = 0;
        while (true) {
            int end = endOfLine();
            String whole = source.substring(source.lastIndexOf('\n', position - 1) + 1, end)
                    .strip();
            depth += whole.equals("%{") ? 1 : whole.equals("%}") ? -1 : 0;
            position = end;
            if (depth <= 0 || end >= source.length()) {
                return;
            }
            position++;
            nextLine++;
        }
    }

    private int endOfLine() {
        int end = source.indexOf('\n', position);
        return end < 0 ? source.length() : end;
    }

    private void skipDigits() {
        while (isDigit(charAt(position))) {
            position++;
        }
    }

    private char charAt(int index) {
        return index < source.length() ? source.charAt(index) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\f' || c == '\u00a0' || c == '\ufeff' || c == '\u001a';
    }
}

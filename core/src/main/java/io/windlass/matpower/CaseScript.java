package io.windlass.matpower;

import io.windlass.input.InputException;
import io.windlass.input.Words;
import io.windlass.matpower.Expressions.Selection;
import io.windlass.matpower.Matrix.Unsupported;
import io.windlass.matpower.Tokens.Kind;
import io.windlass.matpower.UnreadFields.Assignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Runs a case file: assignments, arithmetic on tables, and {@code if}. That covers every case that MATPOWER and PGLib
 * publish. Any other statement is refused, since it might change the tables.
 */
final class CaseScript implements CaseFields {
    private static final Set<String> BLOCKS = Set.of("if", "for", "while", "switch", "try");

    private final Map<String, Matrix> variables = new HashMap<>();
    private final Map<String, Assignment> unreadFields = new LinkedHashMap<>();
    private final LabelTables labels = new LabelTables();
    private final String name;
    private final Tokens tokens;
    private final Expressions expressions;
    private String prefix = "mpc.";
    private int openBlocks;
    private boolean hasHeader;

    private CaseScript(String name, String source) {
        this.name = name;
        tokens = new Tokens(source);
        expressions = new Expressions(tokens, variables);
    }

    static CaseScript run(String name, String source) {
        CaseScript script = new CaseScript(name, source);
        try {
            boolean goesOn = true;
            while (goesOn && script.tokens.kind() != Kind.END) {
                goesOn = script.statement();
            }
        } catch (Unsupported unsupported) {
            throw new InputException(
                    name,
                    script.tokens.line(),
                    "This line of the case cannot be read: it has " + unsupported.getMessage() + ".",
                    "Correct it, or load the case in MATLAB or Octave and write plain tables with savecase.");
        }
        return script;
    }

    @Override
    public Optional<Matrix> field(String field) {
        return Optional.ofNullable(variables.get(prefix + field));
    }

    @Override
    public Map<String, Assignment> unreadFields() {
        return unreadFields;
    }

    @Override
    public LabelTables labels() {
        return labels;
    }

    /** False once the function returns. */
    private boolean statement() {
        if (tokens.endsStatement()) {
            tokens.advance();
            return true;
        }
        if (tokens.accept("[")) {
            nameColumns();
        } else if (tokens.kind() != Kind.NAME) {
            throw tokens.unexpected();
        } else {
            String word = tokens.text();
            tokens.advance();
            switch (word) {
                case "return", "endfunction" -> {
                    return false;
                }
                case "function" -> {
                    return header();
                }
                case "end", "endif" -> {
                    return openBlocks-- > 0;
                }
                case "if" -> branch();
                case "else", "elseif" -> skipBranch(Set.of());
                case "define_constants" ->
                    Functions.COLUMN_NAMES.values().forEach(names -> names.forEach(this::define));
                default -> assign(word);
            }
        }
        return true;
    }

    /** Version 1 of the format returns its tables one by one, and version 2 in a structure. */
    private boolean header() {
        if (hasHeader) {
            return false;
        }
        hasHeader = true;
        List<String> outputs = new ArrayList<>();
        while (!tokens.is("=") && !tokens.is("\n") && tokens.kind() != Kind.END) {
            if (tokens.kind() == Kind.NAME) {
                outputs.add(tokens.text());
            }
            tokens.advance();
        }
        prefix = outputs.size() == 1 ? outputs.get(0) + "." : "";
        skipStatement(0);
        return true;
    }

    private void nameColumns() {
        List<String> names = new ArrayList<>();
        while (tokens.kind() == Kind.NAME || tokens.is(",") || tokens.is("~")) {
            if (!tokens.is(",")) {
                names.add(tokens.text());
            }
            tokens.advance();
        }
        tokens.expect("]");
        tokens.expect("=");
        Map<String, Integer> returned = Functions.COLUMN_NAMES.get(tokens.text());
        if (returned == null || returned.size() < names.size()) {
            throw tokens.unexpected();
        }
        tokens.advance();
        Iterator<Integer> numbers = returned.values().iterator();
        names.forEach(column -> define(column, numbers.next()));
    }

    private void define(String constant, int value) {
        variables.put(constant, Matrix.scalar(value));
    }

    private void assign(String target) {
        boolean isField = !prefix.isEmpty() && target.startsWith(prefix);
        String field = isField ? target.substring(prefix.length()) : target;
        if (isField && !USED.contains(field)) {
            skipField(field);
            return;
        }
        Matrix old = variables.get(target);
        if (old != null && tokens.is("(")) {
            Selection picked = expressions.selection(old);
            tokens.expect("=");
            variables.put(target, replaced(old, picked, expressions.evaluate()));
        } else if (!tokens.accept("=")) {
            throw new Unsupported("the statement " + Words.quote(target));
        } else if (!isField && (tokens.kind() == Kind.STRING || tokens.is("{"))) {
            variables.remove(target);
            skipStatement(0);
        } else {
            variables.put(target, expressions.evaluate().copy());
        }
        if (prefix.equals(target + ".") && field("bus").isPresent()) {
            throw new Unsupported("an assignment that replaces the whole case");
        }
        if (!tokens.endsStatement()) {
            throw tokens.unexpected();
        }
    }

    private void skipField(String field) {
        int line = tokens.line();
        boolean isWhole = tokens.accept("=");
        if (field.equals("version") && isWhole && !Set.of("1", "2").contains(tokens.text())) {
            String cause = "The case has format version " + Words.quote(tokens.text()) + ".";
            throw new InputException(name, line, cause, "Save it in version 2 of MATPOWER's format.");
        }
        if (LabelTables.FIELDS.contains(field) && isWhole && tokens.is("{")) {
            labels.read(field, tokens);
        }
        boolean isTable = isWhole && tokens.accept("[");
        while (isTable && (tokens.is("\n") || tokens.is(";"))) {
            tokens.advance();
        }
        if (isTable && tokens.is("]")) {
            unreadFields.remove(field);
        } else {
            unreadFields.putIfAbsent(field.split("\\.")[0], new Assignment(line, isTable));
        }
        skipStatement(isTable ? 1 : 0);
    }

    /** Assigning {@code []} to whole rows deletes them. */
    private static Matrix replaced(Matrix table, Selection picked, Matrix value) {
        if (value.rows > 0 || value.columns > 0 || picked.columns().length != table.columns) {
            table.assign(picked.rows(), picked.columns(), value);
            return table;
        }
        boolean[] isDeleted = new boolean[table.rows];
        Arrays.stream(picked.rows()).forEach(row -> isDeleted[row] = true);
        return table.select(
                IntStream.range(0, table.rows).filter(row -> !isDeleted[row]).toArray(), picked.columns());
    }

    private void branch() {
        openBlocks++;
        do {
            double[] condition = expressions.evaluate().values;
            if (condition.length > 0 && Arrays.stream(condition).allMatch(value -> value != 0)) {
                return;
            }
            skipBranch(Set.of("else", "elseif"));
        } while (tokens.accept("elseif"));
        tokens.accept("else");
    }

    /** Up to the block's {@code end}, or one of the given words. */
    private void skipBranch(Set<String> stops) {
        int nested = 0;
        while (tokens.kind() != Kind.END) {
            boolean closes = tokens.is("end") || tokens.is("endif");
            if (nested == 0 && (closes || stops.contains(tokens.text()))) {
                return;
            }
            nested += closes ? -1 : BLOCKS.contains(tokens.text()) ? 1 : 0;
            skipStatement(0);
            tokens.advance();
        }
        throw new Unsupported("an 'if' with no 'end'");
    }

    private void skipStatement(int openBrackets) {
        int depth = openBrackets;
        while (depth > 0 || !tokens.endsStatement()) {
            if (tokens.kind() == Kind.END) {
                throw new Unsupported("a bracket that is never closed");
            }
            depth += tokens.is("(") || tokens.is("[") || tokens.is("{") ? 1 : 0;
            depth -= tokens.is(")") || tokens.is("]") || tokens.is("}") ? 1 : 0;
            tokens.advance();
        }
    }
}

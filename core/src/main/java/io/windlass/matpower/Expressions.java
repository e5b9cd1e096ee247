package io.windlass.matpower;

import io.windlass.matpower.Matrix.Unsupported;
import io.windlass.matpower.Tokens.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Evaluates MATLAB expressions as it parses them, with MATLAB's precedence. */
final class Expressions {
    private static final int RANGE = 4;
    private static final int SUM = 5;
    private static final int POWER = 7;
    private static final int DEEPEST = 100;

    private final Tokens tokens;
    private final Map<String, Matrix> variables;
    /** Inside square brackets a space separates: {@code [1 -2]} is two numbers. */
    private boolean isInBrackets;
    /** What {@code end} stands for in the index being read; −1 outside one. */
    private int endOfIndex = -1;

    private int depth;

    /** The rows and columns that an index picks, from 0. */
    record Selection(int[] rows, int[] columns) {}

    Expressions(Tokens tokens, Map<String, Matrix> variables) {
        this.tokens = tokens;
        this.variables = variables;
    }

    Matrix evaluate() {
        return binary(1);
    }

    /** Reads {@code (rows, columns)}, or one index into a row or a column. */
    Selection selection(Matrix table) {
        boolean hasTwoIndices = tokens.opensList();
        tokens.expect("(");
        if (!hasTwoIndices && table.rows != 1 && table.columns != 1) {
            throw new Unsupported("a single index into a table");
        }
        int[] rows = hasTwoIndices || table.rows != 1 ? index(table.rows) : new int[] {0};
        if (hasTwoIndices) {
            tokens.expect(",");
        }
        int[] columns = hasTwoIndices || table.rows == 1 ? index(table.columns) : new int[] {0};
        tokens.expect(")");
        return new Selection(rows, columns);
    }

    private int[] index(int size) {
        if (tokens.accept(":")) {
            return Functions.range(1, 1, size).places(size);
        }
        int outer = endOfIndex;
        endOfIndex = size;
        Matrix index = enclosed();
        endOfIndex = outer;
        return index.places(size);
    }

    private Matrix enclosed() {
        boolean outer = isInBrackets;
        isInBrackets = false;
        Matrix value = evaluate();
        isInBrackets = outer;
        return value;
    }

    private Matrix binary(int weakest) {
        if (++depth > DEEPEST) {
            throw new Unsupported("brackets nested beyond the limit of " + DEEPEST);
        }
        Matrix left = unary();
        for (int strength = strength(); strength >= weakest; strength = strength()) {
            String operator = tokens.text();
            tokens.advance();
            Matrix right = binary(strength + 1);
            if (strength != RANGE) {
                left = Functions.operate(operator, left, right);
            } else if (tokens.accept(":")) {
                left = Functions.range(
                        left.scalarValue(), right.scalarValue(), binary(SUM).scalarValue());
            } else {
                left = Functions.range(left.scalarValue(), 1, right.scalarValue());
            }
        }
        depth--;
        return left;
    }

    /** How tightly the operator at the cursor binds; 0 if the expression ends here. */
    private int strength() {
        if (tokens.kind() != Kind.SYMBOL) {
            return 0;
        }
        return switch (tokens.text()) {
            case "|", "||" -> 1;
            case "&", "&&" -> 2;
            case "==", "~=", "!=", "<", "<=", ">", ">=" -> 3;
            case ":" -> RANGE;
            case "+", "-" -> isInBrackets && tokens.hasSpaceBefore() && !tokens.hasSpaceAfter() ? 0 : SUM;
            case "*", "/", ".*", "./" -> SUM + 1;
            case "^", ".^" -> POWER;
            default -> 0;
        };
    }

    private Matrix unary() {
        if (tokens.accept("-")) {
            return binary(POWER).map(value -> -value);
        }
        if (tokens.accept("+")) {
            return binary(POWER);
        }
        if (tokens.accept("~") || tokens.accept("!")) {
            return binary(POWER).map(value -> value == 0 ? 1 : 0).asMask();
        }
        Matrix value = primary();
        return tokens.accept("'") || tokens.accept(".'") ? value.transposed() : value;
    }

    private Matrix primary() {
        String text = tokens.text();
        if (tokens.kind() == Kind.NUMBER) {
            tokens.advance();
            return Matrix.scalar(Double.parseDouble(text));
        }
        if (tokens.kind() == Kind.NAME) {
            tokens.advance();
            return text.equals("end") && endOfIndex >= 0 ? Matrix.scalar(endOfIndex) : named(text);
        }
        if (tokens.accept("(")) {
            Matrix value = enclosed();
            tokens.expect(")");
            return value;
        }
        tokens.expect("[");
        return literal();
    }

    private Matrix named(String name) {
        boolean hasArguments = tokens.is("(") && !(isInBrackets && tokens.hasSpaceBefore());
        Matrix variable = variables.get(name);
        if (variable != null) {
            if (!hasArguments) {
                return variable;
            }
            Selection picked = selection(variable);
            return variable.select(picked.rows(), picked.columns());
        }
        Functions.requireKnown(name);
        List<Matrix> arguments = new ArrayList<>();
        if (hasArguments) {
            do {
                tokens.advance();
                arguments.add(enclosed());
            } while (tokens.is(","));
            tokens.expect(")");
        }
        return Functions.call(name, arguments);
    }

    private Matrix literal() {
        boolean outer = isInBrackets;
        isInBrackets = true;
        TableLiteral table = new TableLiteral();
        boolean isSeparated = true;
        while (!tokens.is("]")) {
            if (tokens.accept(";") || tokens.accept("\n")) {
                table.endRow();
                isSeparated = true;
            } else if (!isSeparated && tokens.accept(",")) {
                isSeparated = true;
            } else if (isSeparated || tokens.hasSpaceBefore()) {
                int line = tokens.line();
                table.add(evaluate(), line);
                isSeparated = false;
            } else {
                throw tokens.unexpected();
            }
        }
        isInBrackets = outer;
        tokens.advance();
        return table.finish();
    }
}

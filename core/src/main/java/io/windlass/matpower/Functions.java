package io.windlass.matpower;

import io.windlass.input.Words;
import io.windlass.matpower.Matrix.Unsupported;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The operators, functions and column names that case files use. */
final class Functions {
    /** What each of MATPOWER's index functions returns, in order. */
    static final Map<String, Map<String, Integer>> COLUMN_NAMES = Map.of(
            "idx_bus",
            numbered("PQ PV REF NONE BUS_I=1 BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q"
                    + " MU_VMAX MU_VMIN"),
            "idx_brch",
            numbered("F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF=14 QF PT QT MU_SF MU_ST"
                    + " ANGMIN=12 ANGMAX MU_ANGMIN=20 MU_ANGMAX"),
            "idx_gen",
            numbered("GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX=22 MU_PMIN MU_QMAX MU_QMIN PC1=11"
                    + " PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF"),
            "idx_cost",
            numbered("PW_LINEAR POLYNOMIAL MODEL=1 STARTUP SHUTDOWN NCOST COST"));

    private static final Set<String> NAMES = Set.of(
            "Inf inf NaN nan pi true false sqrt abs sin cos tan acos isinf min max find size zeros ones".split(" "));

    private Functions() {}

    private static Map<String, Integer> numbered(String names) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int number = 0;
        for (String name : names.split(" ")) {
            String[] parts = name.split("=");
            number = parts.length > 1 ? Integer.parseInt(parts[1]) : number + 1;
            numbers.put(parts[0], number);
        }
        return numbers;
    }

    static Matrix operate(String operator, Matrix left, Matrix right) {
        boolean isMatrixAlgebra = switch (operator) {
            case "*" -> !left.isScalar() && !right.isScalar();
            case "/" -> !right.isScalar();
            case "^" -> !left.isScalar() || !right.isScalar();
            default -> false;
        };
        if (isMatrixAlgebra) {
            throw new Unsupported("'" + operator + "' between tables");
        }
        return switch (operator) {
            case "+" -> left.combine(right, (a, b) -> a + b);
            case "-" -> left.combine(right, (a, b) -> a - b);
            case "*", ".*" -> left.combine(right, (a, b) -> a * b);
            case "/", "./" -> left.combine(right, (a, b) -> a / b);
            case "^", ".^" -> left.combine(right, StrictMath::pow);
            default ->
                left.combine(right, (a, b) -> holds(operator, a, b) ? 1 : 0).asMask();
        };
    }

    private static boolean holds(String relation, double a, double b) {
        return switch (relation) {
            case "==" -> a == b;
            case "<" -> a < b;
            case "<=" -> a <= b;
            case ">" -> a > b;
            case ">=" -> a >= b;
            case "&", "&&" -> a != 0 && b != 0;
            case "|", "||" -> a != 0 || b != 0;
            default -> a != b;
        };
    }

    static Matrix range(double first, double step, double last) {
        double[] values = Matrix.allocate(step == 0 ? 0 : Math.floor((last - first) / step + 1e-10) + 1);
        Arrays.setAll(values, i -> first + i * step);
        return Matrix.of(1, values.length, values);
    }

    static void requireKnown(String name) {
        if (!NAMES.contains(name)) {
            throw new Unsupported("the unknown name " + Words.quote(name));
        }
    }

    static Matrix call(String name, List<Matrix> arguments) {
        return switch (name + "/" + arguments.size()) {
            case "Inf/0", "inf/0" -> Matrix.scalar(Double.POSITIVE_INFINITY);
            case "NaN/0", "nan/0" -> Matrix.scalar(Double.NaN);
            case "pi/0" -> Matrix.scalar(Math.PI);
            case "true/0" -> Matrix.scalar(1);
            case "false/0" -> Matrix.scalar(0);
            case "sqrt/1" -> arguments.get(0).map(Math::sqrt);
            case "abs/1" -> arguments.get(0).map(Math::abs);
            case "sin/1" -> arguments.get(0).map(StrictMath::sin);
            case "cos/1" -> arguments.get(0).map(StrictMath::cos);
            case "tan/1" -> arguments.get(0).map(StrictMath::tan);
            case "acos/1" -> arguments.get(0).map(StrictMath::acos);
            case "isinf/1" ->
                arguments.get(0).map(value -> Double.isInfinite(value) ? 1 : 0).asMask();
            case "min/2" -> arguments.get(0).combine(arguments.get(1), Math::min);
            case "max/2" -> arguments.get(0).combine(arguments.get(1), Math::max);
            case "find/1" -> find(arguments.get(0));
            case "size/2" ->
                Matrix.scalar(arguments.get(1).scalarValue() == 1 ? arguments.get(0).rows : arguments.get(0).columns);
            case "zeros/2", "ones/2" -> filled(arguments.get(0), arguments.get(1), name.equals("ones") ? 1 : 0);
            default -> throw new Unsupported(Words.quote(name) + " with " + Words.count(arguments.size(), "argument"));
        };
    }

    private static Matrix find(Matrix mask) {
        double[] byColumns = mask.transposed().values;
        double[] found = IntStream.range(0, byColumns.length)
                .filter(i -> byColumns[i] != 0)
                .mapToDouble(i -> i + 1)
                .toArray();
        return mask.rows == 1 ? Matrix.of(1, found.length, found) : Matrix.of(found.length, 1, found);
    }

    private static Matrix filled(Matrix rows, Matrix columns, double value) {
        int height = Matrix.requireRoom(rows.scalarValue());
        int width = Matrix.requireRoom(columns.scalarValue());
        double[] values = Matrix.allocate((double) height * width);
        Arrays.fill(values, value);
        return Matrix.of(height, width, values);
    }
}

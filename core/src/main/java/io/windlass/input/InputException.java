package io.windlass.input;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input or usage. The message is all that a user sees, and the exit status is 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<InputProblem> problems;

    public InputException(String source, int line, String cause, String remedy) {
        this(List.of(new InputProblem(source, line, cause, remedy)));
    }

    public InputException(List<InputProblem> problems) {
        super(problems.stream().map(InputProblem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public List<InputProblem> problems() {
        return problems;
    }
}

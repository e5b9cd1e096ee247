package io.windlass.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers problems and warnings while reading goes on, so that a user sees them all at once. */
public final class Findings {
    private static final int MOST_PROBLEMS = 100;

    private final Set<InputProblem> problems = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int unlisted;

    public void add(InputProblem problem) {
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(problem);
        } else if (!problems.contains(problem)) {
            unlisted++;
        }
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** The step's result, or empty once the problems that it threw have been noted. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException refused) {
            refused.problems().forEach(this::add);
            return Optional.empty();
        }
    }

    /** Notes the problems that the step throws. */
    public void check(Runnable step) {
        try {
            step.run();
        } catch (InputException refused) {
            refused.problems().forEach(this::add);
        }
    }

    public boolean hasProblemsIn(String source) {
        return problems.stream().anyMatch(problem -> problem.source().equals(source));
    }

    public boolean hasProblems() {
        return !problems.isEmpty();
    }

    public int problemCount() {
        return problems.size() + unlisted;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The first hundred. */
    public List<InputProblem> problems() {
        List<InputProblem> listed = new ArrayList<>(problems);
        if (unlisted > 0) {
            String source = listed.get(listed.size() - 1).source();
            listed.add(new InputProblem(source, 0, unlisted + " more are not listed.", "Fix these first."));
        }
        return listed;
    }

    public void throwIfAny() {
        if (hasProblems()) {
            throw new InputException(problems());
        }
    }
}

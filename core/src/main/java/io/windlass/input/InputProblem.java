package io.windlass.input;

/**
 * One fault in a user's input.
 *
 * @param source the file or option that holds it
 * @param line counted from 1, or 0 when no single line is at fault
 * @param cause what is wrong, as a sentence
 * @param remedy what to do about it, as a sentence
 */
public record InputProblem(String source, int line, String cause, String remedy) {
    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + ": " + cause + " " + remedy;
    }
}

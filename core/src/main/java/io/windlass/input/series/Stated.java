package io.windlass.input.series;

/** A choice about how to read a file, with its ground in a few words. */
public record Stated<T>(T value, String ground) {
    static final String IN_STUDY = "set in the study";
    static final String IN_HEADER = "from the header";
    static final String IN_TITLE = "from the lines around the header";
    static final String BY_DEFAULT = "the default";

    /** Whether neither the file nor the series' mapping says it. */
    public boolean isAssumed() {
        return ground.equals(BY_DEFAULT);
    }
}

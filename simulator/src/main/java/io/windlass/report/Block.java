package io.windlass.report;

/** One part of a {@link Page}. */
public sealed interface Block permits Chart, HeatMap, Table {
    /** The part as markup, with all of its text escaped. */
    String html();
}

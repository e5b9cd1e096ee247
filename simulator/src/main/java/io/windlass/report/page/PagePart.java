package io.windlass.report.page;

/** One part of a {@link Page}. */
public sealed interface PagePart permits Chart, GridMap, HeatMap, StripChart, TextTable {
    /** The part as markup, with all of its text escaped. */
    String html();
}

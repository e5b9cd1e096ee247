package io.windlass.report.page;

/**
 * A stretch of time that every chart through time shades and names.
 *
 * @param isMinor one of many, which is shaded only where few of them are in view
 */
public record TimeMark(String name, long fromSecond, long toSecond, boolean isMinor) {}

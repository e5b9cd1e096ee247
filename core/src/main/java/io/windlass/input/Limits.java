package io.windlass.input;

/** The largest inputs that are accepted, each well above real use. */
public final class Limits {
    /** Of a study or a plan. */
    public static final int DOCUMENT_CHARACTERS = 4_000_000;

    public static final int DOCUMENT_DEPTH = 32;
    /** Values in a study or a plan, with every alias written out. */
    public static final int DOCUMENT_VALUES = 500_000;

    public static final int DOCUMENT_ALIASES = 10_000;
    public static final int CASE_CHARACTERS = 100_000_000;
    /** Of a table that is streamed, after unpacking. */
    public static final long TABLE_CHARACTERS = 100_000_000_000L;

    /** Of all the parts of a workbook, after unpacking. A full sheet of 50 columns is half of this. */
    public static final long WORKBOOK_BYTES = 4_000_000_000L;

    public static final int ROW_CHARACTERS = 2_000_000;
    /** Rows times columns of a series, and also its intervals times columns. */
    public static final int SERIES_VALUES = 200_000_000;

    public static final int BUSES = 100_000;
    public static final int FARMS = 1_000;
    public static final int SCENARIOS = 10_000;
    public static final int HORIZON = 2_016;
    public static final int INTERVALS = 10_000_000;
    /** Of a stress plan, those of its limit searches included. */
    public static final int SWEEP_RUNS = 10_000;

    private Limits() {}

    /** Refuses what would take more than the Java heap holds, before any of it is allocated. */
    public static void requireHeap(long bytes, String source, String what, String otherRemedy) {
        long heapBytes = Runtime.getRuntime().maxMemory();
        if (bytes > heapBytes) {
            throw new InputException(
                    source,
                    0,
                    what + " needs about " + (bytes >> 20) + " MB, and the heap limit is " + (heapBytes >> 20) + " MB.",
                    otherRemedy + ", or raise the limit: WINDLASS_JAVA_OPTS=-Xmx" + ((bytes >> 30) + 2) + "g.");
        }
    }
}

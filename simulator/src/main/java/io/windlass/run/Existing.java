package io.windlass.run;

/** What to do about results that the folder already holds. */
public enum Existing {
    REFUSE,
    /** Delete them, and no other file. */
    OVERWRITE,
    /** Go on where they end. */
    RESUME
}

package io.windlass.settlement.ledger;

import io.windlass.event.DispatchEvent.Shortfall;
import io.windlass.event.RunDescription;
import io.windlass.output.CsvWriter;
import io.windlass.output.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;

/** Limits and amounts as the result files put them. */
public final class Wording {
    private Wording() {}

    public static String limit(RunDescription run, Shortfall shortfall) {
        return switch (shortfall.limit()) {
            case LINE ->
                describe(line(run, shortfall)) + " is at its rating of "
                        + amount(Objects.requireNonNull(line(run, shortfall).ratingMw())) + " MW";
            case ANGLE -> describe(line(run, shortfall)) + " is at its angle limit";
            case SECURITY ->
                describe(line(run, shortfall)) + " would be at its emergency rating after the loss of line "
                        + shortfall.outage();
            case LINK -> "link " + shortfall.element() + " carries all that it can";
            case RESERVE -> "the room that could help is held as reserve " + shortfall.element();
            case STORAGE -> "store " + shortfall.element() + " is at a limit of its power or its energy";
            case MUST_TAKE -> "the units that could help may not go below their minimumMw";
            case COMMITMENT -> "the units that are on are at their highest output, and others are switched off";
            case REGULATION -> "the units have used all their regulation";
            case RAMP -> "the units have used all their ramp and regulation";
            case CAPACITY -> "the available units that could help are at their highest output";
            case MINIMUM_OUTPUT -> "the units that could help are at their lowest output";
            case ISLAND -> "its island has no unit";
            case PRICE -> "regulating a unit would have cost more";
        };
    }

    /** What a user could do about it, with a space in front, or nothing. */
    public static String remedy(RunDescription run, Shortfall shortfall) {
        return shortfall.limit() == Shortfall.Limit.MINIMUM_OUTPUT && run.commitEvery() == 0
                ? " Units are never switched off; generators.minimumOutput: zero lets them go down to 0."
                : "";
    }

    private static RunDescription.Branch line(RunDescription run, Shortfall shortfall) {
        return run.lines().stream()
                .filter(candidate -> Objects.equals(candidate.line(), shortfall.line()))
                .findFirst()
                .orElseThrow();
    }

    private static String describe(RunDescription.Branch line) {
        return "line " + line.line() + " (bus " + line.fromBus() + " to " + line.toBus() + ")";
    }

    public static String worst(RunDescription run, Totals.Incident incident) {
        Shortfall shortfall = incident.shortfall();
        return "The most at one bus was " + amount(shortfall.mw()) + " MW at bus " + shortfall.bus() + " at "
                + CsvWriter.format(incident.time(), run.timeZone()) + ": " + limit(run, shortfall) + ".";
    }

    public static String amount(double value) {
        return new BigDecimal(value)
                .setScale(value < 1 ? 3 : 1, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String storedChange(double mwh) {
        return Leftover.matters(mwh)
                ? Numbers.amount(Math.abs(mwh)) + " MWh " + (mwh > 0 ? "more" : "less") + " stored at the end"
                : "as much stored at the end as at the start";
    }
}

package io.windlass.matpower;

import io.windlass.input.Findings;
import io.windlass.input.Words;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Warns of the fields of a case that Windlass does not use, unless they cannot change the answer. */
final class UnreadFields {
    /** Labels, the results of an earlier solve, and fields that count only together with one that is warned of. */
    private static final Pattern HARMLESS = Pattern.compile("version|areas|gentype|genfuel|(\\w+_)?names?|order|success"
            + "|et|f|x|om|mu|var|lin|nle|nli|qdc|cost|raw|iterations|l|u|H|Cw|fparm|z0|zl|zu|dclinecost|iwind");

    /** By MATPOWER's, MOST's and PowerModels' names for them. */
    private static final Map<String, String> MEANINGS = Map.ofEntries(
            Map.entry("A|N|user_constraints|userfcn", "own constraints and costs (A, N)"),
            Map.entry("if", "limits on interface flows"),
            Map.entry("reserves", "reserve requirements"),
            Map.entry("softlims", "soft limits"),
            Map.entry("storage|iess", "stores of energy"),
            Map.entry("\\w+3p|buslink", "three-phase elements"),
            Map.entry("(bus|conv|branch)dc|dc(bus|conv|branch)", "DC grid's elements"));

    /** Where a field is first set, and whether to a table of numbers. */
    record Assignment(int line, boolean isTable) {}

    private UnreadFields() {}

    static void warn(String source, Map<String, Assignment> fields, Findings findings) {
        fields.forEach((field, assignment) -> {
            Optional<String> meaning =
                    MEANINGS.keySet().stream().filter(field::matches).findAny().map(MEANINGS::get);
            String place = source + (assignment.line() > 0 ? ":" + assignment.line() : "") + ": ";
            if (meaning.isPresent()) {
                findings.warn(place + "The case's " + meaning.get() + ", in mpc." + field
                        + ", are left out, so the answer may differ from that of a tool that reads them.");
            } else if (assignment.isTable() && !HARMLESS.matcher(field).matches()) {
                findings.warn(place + "The table " + Words.quote("mpc." + field)
                        + " is not one that Windlass knows, and is left out.");
            }
        });
    }
}

package io.windlass.matpower;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a case holds, whether a script made it or a MAT-file stores it. */
interface CaseFields {
    /** The fields that are read as numbers. */
    Set<String> USED = Set.of("baseMVA", "bus", "gen", "branch", "gencost", "dcline", "switch");

    Optional<Matrix> field(String field);

    /** The fields that hold something and were not evaluated, without their sub-fields. */
    Map<String, UnreadFields.Assignment> unreadFields();

    LabelTables labels();
}

package io.windlass.log;

import io.windlass.input.InputException;
import io.windlass.stored.Stored;
import io.windlass.study.Provenance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What must stay the same throughout a run: the study's settings and the content of its files, by dotted key. The
 * solver's settings are left out, so that a run whose solve failed can go on with another solver or more time.
 * So are the tables of the map, on which no result depends.
 */
@Stored
public record StudyIdentity(SortedMap<String, String> settings, SortedMap<String, String> sha256) {
    private static final int MOST_LISTED = 10;
    private static final String LENGTH = "intervals";

    public static StudyIdentity of(Provenance provenance) {
        SortedMap<String, String> settings = new TreeMap<>(provenance.settings());
        settings.keySet().removeIf(key -> key.startsWith("solver"));
        SortedMap<String, String> digests = new TreeMap<>();
        provenance.files().forEach(file -> digests.put(file.key(), file.sha256()));
        Stream.of(settings, digests).forEach(byKey -> byKey.keySet().removeIf(key -> key.startsWith("map.")));
        return new StudyIdentity(settings, digests);
    }

    /** The run's length; 0 if it has no set end. */
    public int intervalCount() {
        try {
            return new BigDecimal(settings.getOrDefault(LENGTH, "0").replaceAll("[_,\\s]", "")).intValue();
        } catch (NumberFormatException otherNotation) {
            return 0;
        }
    }

    /** Whether this is the other study with more intervals, and no other change. */
    public boolean lengthens(StudyIdentity started) {
        return started.intervalCount() > 0
                && intervalCount() > started.intervalCount()
                && differingKeys(settings, started.settings).equals(Set.of(LENGTH))
                && sha256.equals(started.sha256);
    }

    /** A key that refers to the whole run, so that more intervals change the earlier ones too. */
    public Optional<String> keyOverWholeRun() {
        return settings.keySet().stream()
                .filter(key -> key.endsWith(".penetration"))
                .findFirst();
    }

    /** @throws InputException saying how this study differs from the one that the run was started with */
    public void requireSameAs(StudyIdentity started, String source, String remedy) {
        List<String> differences = new ArrayList<>();
        for (String key : differingKeys(settings, started.settings)) {
            differences.add(key + " is " + settings.getOrDefault(key, "not given") + " here and "
                    + started.settings.getOrDefault(key, "not given") + " in the run");
        }
        for (String key : differingKeys(sha256, started.sha256)) {
            if (!sha256.containsKey(key)) {
                differences.add(key + " names a file only in the run");
            } else if (!started.sha256.containsKey(key)) {
                differences.add(key + " names a file only here");
            } else {
                differences.add("the file of " + key + " has other content");
            }
        }
        if (!differences.isEmpty()) {
            int unlisted = Math.max(0, differences.size() - MOST_LISTED);
            String listed = String.join("; ", differences.subList(0, differences.size() - unlisted));
            throw new InputException(
                    source,
                    0,
                    "The run was started with another study: " + listed
                            + (unlisted > 0 ? "; and " + unlisted + " more." : "."),
                    remedy);
        }
    }

    private static SortedSet<String> differingKeys(SortedMap<String, String> one, SortedMap<String, String> other) {
        SortedSet<String> keys = new TreeSet<>(one.keySet());
        keys.addAll(other.keySet());
        keys.removeIf(key -> Objects.equals(one.get(key), other.get(key)));
        return keys;
    }
}

package io.windlass.study;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;

/**
 * What a study was made from. Two studies are the same if their settings and their files' digests are.
 *
 * @param name the study file's name
 * @param settings each value given, after {@code --set}, by dotted key such as {@code wind.farms[0].bus}; no paths
 * @param files the files that it names
 * @param warnings what a user should know about it, each a sentence or two
 */
public record Provenance(
        String name, SortedMap<String, String> settings, List<InputFile> files, List<String> warnings) {
    /** The file that a dotted key names. */
    public record InputFile(String key, Path path, String sha256) {}
}

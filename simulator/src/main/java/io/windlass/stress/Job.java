package io.windlass.stress;

import io.windlass.study.Study;
import java.nio.file.Path;
import java.util.List;

/**
 * One run of a sweep.
 *
 * @param run its name within the sweep
 * @param study what the file and the overrides were read as
 */
public record Job(String run, Path file, List<String> overrides, Study study) {}

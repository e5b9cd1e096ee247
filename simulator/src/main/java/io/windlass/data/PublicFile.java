package io.windlass.data;

import java.util.List;
import java.util.stream.Stream;

/**
 * A file that can be fetched.
 *
 * @param path in its repository
 * @param isOptional whether the rest of its data set is of use without it, so that a mirror need not have it
 */
public record PublicFile(DataRepository repository, String path, long bytes, String sha256, boolean isOptional) {
    /** Its pointers find their series in the folder above. */
    private static final String TABLES = "SourceData/";

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Its place in the cache, which is what follows {@code data:} in a study. */
    public String cachePath() {
        return repository.folder() + "/" + nameInDataSet();
    }

    private String nameInDataSet() {
        return (path.contains("/" + TABLES) ? TABLES : "") + fileName();
    }

    /** The name that fetches it. */
    public String dataSet() {
        return repository == DataRepository.RTS_GMLC || repository == DataRepository.PYPSA
                ? repository.folder()
                : fileName().replaceAll("\\.m$", "");
    }

    /** The repository's front page holds its data use notice, which a folder of the data alone need not have. */
    public boolean isNotice() {
        return path.equals("README.md");
    }

    /** Where a folder or a mirror may have it: as the cache does, as the public host does, as a clone does, or bare. */
    List<String> mirrorPaths() {
        String pinned = repository.pinnedPath() + "/" + path;
        return Stream.of(cachePath(), pinned, path, nameInDataSet(), fileName())
                .distinct()
                .toList();
    }
}

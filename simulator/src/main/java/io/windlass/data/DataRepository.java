package io.windlass.data;

import java.util.Locale;

/** A public repository, pinned to one commit so that a study always means the same files. */
public enum DataRepository {
    RTS_GMLC("GridMod/RTS-GMLC", "bbadcf8b863b4e5d1809d8a579c1e9e468886e4b", """
            RTS-GMLC is provided by the US National Renewable Energy Laboratory. You may use and share it free of
            charge if every copy carries its data use notice, which is in the repository's README.md. Credit
            DOE/NREL/ALLIANCE in what you publish, and do not use those names to advertise. It comes with no
            warranty, and its users agree to indemnify the providers."""),
    MATPOWER("MATPOWER/matpower", "95d5a6fabb663167cf7eaff7f67acb41cddbad94", """
            MATPOWER's case files are not covered by its BSD licence. The header of each file names its origin and
            any terms. Credit that source and MATPOWER."""),
    PGLIB("power-grid-lib/pglib-opf", "dc6be4b2f85ca0e776952ec22cbd4c22396ea5a3", """
            PGLib-OPF's data is licensed under Creative Commons Attribution 4.0 (CC BY 4.0). Credit the IEEE PES
            Power Grid Library, and the copyright holders that the header of each file names."""),
    PYPSA("PyPSA/PyPSA", "0209b0ed0a29e7e373b92883e88999dac4dc85a1", """
            PyPSA's standard types of lines and transformers are under the MIT licence. Credit PyPSA, and the source that
            each row names.""");

    private final String repository;
    private final String commit;
    private final String terms;

    DataRepository(String repository, String commit, String terms) {
        this.repository = repository;
        this.commit = commit;
        this.terms = terms;
    }

    static DataRepository withFolder(String folder) {
        return valueOf(folder.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** In the cache. */
    public String folder() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Where the files come from, their terms and the credit that is due. */
    public String notice() {
        return "Source: https://github.com/" + repository + " at commit " + commit.substring(0, 12) + "\n" + terms;
    }

    String pinnedPath() {
        return repository + "/" + commit;
    }
}

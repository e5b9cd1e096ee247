package io.windlass.report.units;

import io.windlass.report.page.Tint;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Kinds of fuel, told from the names that cases and studies use, in their order in the stack from the bottom up. */
enum FuelFamily {
    NUCLEAR(0x8d6cb8, "nuclear|uranium"),
    GEOTHERMAL(0xb0623c, "geotherm"),
    LIGNITE(0x7d5a3c, "lignite|brown.?coal"),
    COAL(0x545a66, "coal|anthracite"),
    WASTE(0x97906a, "waste|refuse"),
    BIOMASS(0x6f9a3e, "bio|wood"),
    HYDRO(0x33599e, "hydro(?!gen)|river|water|reservoir|^(ror|phs)$"),
    GAS(0xe8a34e, "gas|[co]cgt|^l?ng$"),
    OIL(0x96405c, "oil|diesel|petrol|^[dr]fo$"),
    WIND(0x8fcdf0, "wind"),
    SOLAR(0xd4ac1c, "solar|pv|csp"),
    OTHER(0xb4bcc8, "");

    /** For fuels of no known kind, and for units whose fuel is not known. */
    static final List<Tint> NEUTRALS = IntStream.of(
                    0x545a66, 0xe8a34e, 0x8d6cb8, 0x97906a, 0x2f6db5, 0x96405c, 0x6f9a3e, 0x7d5a3c, 0x7fa6a3)
            .mapToObj(Tint::new)
            .toList();

    private static final double[] SHADES = {0, -0.25, 0.4, -0.5, 0.65};

    private final int rgb;
    private final Pattern names;

    FuelFamily(int rgb, String names) {
        this.rgb = rgb;
        this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }

    static FuelFamily of(String fuel) {
        return Arrays.stream(values())
                .filter(family -> family.names.matcher(fuel).find())
                .findFirst()
                .orElseThrow();
    }

    /** The colour of the family's first fuel, from 0, and shades of it for the later ones. */
    Tint shade(int rank) {
        return new Tint(rgb).lighter(SHADES[rank % SHADES.length]);
    }
}

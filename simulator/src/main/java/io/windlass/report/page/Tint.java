package io.windlass.report.page;

import io.windlass.output.Colour;

/** Any colour, for where the palette of {@link Colour} has too few. {@code rgb} is such as {@code 0x0072b2}. */
public record Tint(int rgb) {
    public static Tint of(Colour colour) {
        return new Tint(Integer.parseInt(colour.css().substring(1), 16));
    }

    /** Mixed with this share of white, or of black if it is negative. */
    public Tint lighter(double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = (rgb >> shift) & 0xff;
            mixed |= (int) Math.round(channel + share * (share > 0 ? 0xff - channel : channel)) << shift;
        }
        return new Tint(mixed);
    }

    String css() {
        return "#%06x".formatted(rgb);
    }
}

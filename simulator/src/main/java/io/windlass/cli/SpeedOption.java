package io.windlass.cli;

import io.windlass.feed.Pacer;
import picocli.CommandLine.Option;

/** How fast the feed publishes. */
final class SpeedOption {
    @Option(
            names = "--speed",
            paramLabel = "N",
            description = "Replay at N times real time. Default: as fast as possible.")
    private double speed = Pacer.UNPACED;

    double speed() {
        return speed;
    }
}

package io.windlass.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Hourly wind of 100 MW farms, by farm and hour. Forecast errors last for hours, and pairs of farms share theirs. */
record SyntheticWind(double[][] forecastMw, double[][] actualMw) {
    static SyntheticWind of(int farmCount, int hours, long seed) {
        Random random = new Random(seed);
        SyntheticWind wind = new SyntheticWind(new double[farmCount][hours], new double[farmCount][hours]);
        double[] pairError = new double[hours];
        for (int farm = 0; farm < farmCount; farm++) {
            pairError = farm % 2 == 0 ? drift(random, hours, 0.85) : pairError;
            double[] weather = drift(random, hours, 0.97);
            double[] ownError = drift(random, hours, 0.85);
            for (int hour = 0; hour < hours; hour++) {
                wind.forecastMw[farm][hour] = powerMw(weather[hour]);
                wind.actualMw[farm][hour] = powerMw(weather[hour] + 0.5 * pairError[hour] + 0.2 * ownError[hour]);
            }
        }
        return wind;
    }

    /** Writes both series, and returns the overrides that make a study of them. */
    List<String> overrides(WindStudies studies, int historyHours) {
        List<String> names =
                IntStream.range(0, actualMw.length).mapToObj(farm -> "f" + farm).toList();
        return new ArrayList<>(List.of(
                names.stream()
                        .map(name -> "{name: " + name + ", bus: 2, capacity: 100}")
                        .collect(Collectors.joining(", ", "wind.farms=[", "]")),
                studies.series("actuals", -historyHours, names, actualMw),
                studies.series("forecasts", -historyHours, names, forecastMw)));
    }

    private static double[] drift(Random random, int hours, double memory) {
        double[] values = new double[hours];
        values[0] = random.nextGaussian();
        for (int hour = 1; hour < hours; hour++) {
            values[hour] = memory * values[hour - 1] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
        }
        return values;
    }

    private static double powerMw(double weather) {
        return 100 / (1 + StrictMath.exp(0.5 - 1.8 * weather));
    }
}

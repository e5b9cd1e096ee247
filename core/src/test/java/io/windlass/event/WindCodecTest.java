package io.windlass.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlass.input.InputException;
import io.windlass.service.RejectedEventException;
import io.windlass.service.RejectedEventException.Reason;
import io.windlass.testing.JsonMutations;
import io.windlass.wind.Scenarios;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindCodecTest {
    private static final Instant NOON = Instant.parse("2020-04-15T12:00:00Z");
    private static final String FORECAST = """
            {"type": "forecast", "version": 1, "issued": "2020-04-15T12:00:00Z", "start": "2020-04-15T12:00:00Z",
             "stepSeconds": 3600, "farms": ["a", "b"], "probabilities": [0.25, 0.75],
             "windMw": [[[1, 2], [3, 4]], [[5, 6], [7, 8.5]]]}""";

    private final WindCodec codec = new WindCodec();

    @Test
    void everyDoubleComesBackBitForBit() {
        double[] values = DoubleStream.concat(
                        DoubleStream.of(0.0, -0.0, Double.MIN_VALUE, Double.MAX_VALUE, 2e23, 0.1 + 0.2, 1e-7),
                        new Random(1).longs(50_000).mapToDouble(Double::longBitsToDouble))
                .filter(Double::isFinite)
                .toArray();
        List<String> farms =
                IntStream.range(0, values.length).mapToObj(i -> "f" + i).toList();

        WindEvent read = codec.decode(codec.encode(new WindEvent.Observation(NOON, farms, values)));

        assertThat(Arrays.mismatch(((WindEvent.Observation) read).windMw(), values))
                .isEqualTo(-1);
    }

    @Test
    void writesTheFieldsThatTheManualNames() {
        assertThat(new String(codec.encode(decode(FORECAST)), StandardCharsets.UTF_8))
                .isEqualTo("{\"type\":\"forecast\",\"version\":1,\"issued\":\"2020-04-15T12:00:00Z\","
                        + "\"start\":\"2020-04-15T12:00:00Z\",\"stepSeconds\":3600,\"farms\":[\"a\",\"b\"],"
                        + "\"probabilities\":[0.25,0.75],\"windMw\":[[[1.0,2.0],[3.0,4.0]],[[5.0,6.0],[7.0,8.5]]]}");
        assertThat(codec.encode(new WindEvent.End())).asString().isEqualTo("{\"type\":\"end\",\"version\":1}");
    }

    @Test
    void takesFieldsInAnyOrderAndIgnoresUnknownOnes() {
        WindEvent.Forecast read = (WindEvent.Forecast) decode("""
                \uFEFF{"windMw": [[[1]], [[2]], [[3]], [[4]]], "model": {"type": "own", "version": 7}, "farms": ["a"],
                 "start": "2020-04-15 14:00:00+02:00", "issued": "2020-04-15T12:00Z", "stepSeconds": 900,
                 "version": 1, "type": "forecast"}""");

        assertThat(read.start()).isEqualTo(NOON);
        assertThat(read.step()).isEqualTo(Duration.ofMinutes(15));
        assertThat(read.scenarios().probabilities()).containsExactly(0.25, 0.25, 0.25, 0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "version": 1     | "version": 2           | NEWER_VERSION | version 2
            "version": 1,    | ``                     | MALFORMED     | 'version'
            "forecast"       | "outlook"              | MALFORMED     | 'type' is none of
            8.5              | null                   | MALFORMED     | 'windMw[1][1][1]'
            8.5              | "8.5"                  | MALFORMED     | 'windMw[1][1][1]'
            8.5              | NaN                    | MALFORMED     | not valid JSON
            8.5              | 1e999                  | MALFORMED     | not a finite number
            [7, 8.5]         | [7]                    | MALFORMED     | 1 values where there are 2 farms
            , [7, 8.5]       | ``                     | MALFORMED     | number of periods
            [7, 8.5]         | null                   | MALFORMED     | 'windMw' is missing or holds a null
            0.75             | "NaN"                  | MALFORMED     | not a finite number
            [0.25, 0.75]     | [1]                    | MALFORMED     | 1 'probabilities' for 2 scenarios
            "b"              | "a"                    | MALFORMED     | names a farm twice
            :00Z", "start"   | :00", "start"          | MALFORMED     | 'issued' is not a time with an offset
            "stepSeconds"    | "step"                 | MALFORMED     | 'stepSeconds'
            ]]]}             | ]]]} {}                | MALFORMED     | JSON
            "farms"          | "windMw": [], "farms"  | MALFORMED     | JSON
            """)
    void saysWhatIsWrongWithAnEvent(String good, String bad, Reason reason, String message) {
        assertThatThrownBy(() -> decode(FORECAST.replace(good, bad)))
                .isInstanceOfSatisfying(
                        RejectedEventException.class,
                        rejected -> assertThat(rejected.reason()).isEqualTo(reason))
                .hasMessageContaining(message);
    }

    @Test
    void anEventOverTheLimitIsNeitherWrittenNorRead() {
        double[][] path = Collections.nCopies(1000, new double[1000]).toArray(double[][]::new);
        double[][][] paths = Collections.nCopies(10, path).toArray(double[][][]::new);
        WindEvent huge = new WindEvent.Forecast(
                NOON, NOON, Duration.ofHours(1), Collections.nCopies(1000, "a"), new Scenarios(new double[10], paths));

        assertThatThrownBy(() -> codec.encode(huge))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit of 64 MiB");
        assertThatThrownBy(() -> codec.decode(new byte[EventCodec.MAX_EVENT_BYTES + 1]))
                .isInstanceOf(RejectedEventException.class)
                .hasMessageContaining("limit of 64 MiB");
    }

    @Test
    void aMutatedEventIsRejectedOrElseCanBeWrittenAndReadAgain() {
        int rejected = 0;
        for (int seed = 0; seed < 3000; seed++) {
            byte[] mutated = JsonMutations.mutate(FORECAST.getBytes(StandardCharsets.UTF_8), new Random(seed));
            byte[] written;
            try {
                written = codec.encode(codec.decode(mutated));
            } catch (RejectedEventException expected) {
                rejected++;
                continue;
            }
            assertThat(codec.encode(codec.decode(written))).as("seed %d", seed).isEqualTo(written);
        }
        assertThat(rejected).isBetween(2000, 2990);
    }

    private WindEvent decode(String json) {
        return codec.decode(json.getBytes(StandardCharsets.UTF_8));
    }
}

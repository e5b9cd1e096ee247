package io.windlass.run;

import static io.windlass.run.SmallRun.assertSameResults;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.dispatch.DispatcherState;
import io.windlass.dispatch.StoredDispatcherState;
import io.windlass.event.DispatchEvent;
import io.windlass.event.WindCodec;
import io.windlass.event.WindEvent;
import io.windlass.log.Observer;
import io.windlass.log.Publisher;
import io.windlass.log.kafka.ClientMeters;
import io.windlass.log.kafka.KafkaLog;
import io.windlass.log.kafka.RunTopics;
import io.windlass.metrics.MetricsServer;
import io.windlass.settlement.RunSummary;
import io.windlass.study.Study;
import io.windlass.study.reader.StudyReader;
import io.windlass.testing.SharedData;
import io.windlass.wind.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

/** The dispatcher behind a producer that is not the feed. */
class OwnProducerTest extends WithBroker {
    private static final Instant START = Instant.parse("2025-03-03T00:00:00Z");
    private static final WindCodec CODEC = new WindCodec();

    @Test
    void unusableEventsAreCountedLoggedAndKeptAndChangeNothing() throws Exception {
        Study study = SmallRun.study(2);
        List<byte[]> good =
                SmallRun.windEvents(study).stream().map(CODEC::encode).toList();
        byte[] garbled = "{\"type\": \"forecast\", \"version\": 1, \"windMw\": [[".getBytes(UTF_8);
        byte[] newer = "{\"type\": \"forecast\", \"version\": 2}".getBytes(UTF_8);
        // Offsets 1, 2 and 4 are malformed, newer and a duplicate; the old forecast at 6 is late.
        List<byte[]> sent =
                List.of(good.get(0), garbled, newer, good.get(1), good.get(1), good.get(2), good.get(0), good.get(3));
        RunTopics topics = new RunTopics(name);
        Topics.publish(cluster, topics.wind(), sent);

        dispatch(study);

        assertSameResults(settle("out"), SmallRun.undisturbed(study, folder.resolve("expected")));
        List<ConsumerRecord<byte[], byte[]>> kept = Topics.read(cluster, topics.rejected(), 4);
        assertThat(kept).extracting(ConsumerRecord::value).containsExactly(garbled, newer, good.get(1), good.get(0));
        assertThat(kept)
                .extracting(record -> header(record, "windlass-offset") + " " + header(record, "windlass-reason"))
                .containsExactly("1 malformed", "2 newer_version", "4 duplicate", "6 late");
        messages.await("dispatch: rejected the event at offset 2 of " + topics.wind() + " (newer_version)");
        // A new process has the counts too.
        try (MetricsServer metrics = MetricsServer.start("127.0.0.1", 0)) {
            new Services(cluster, name, new Monitor(messages, metrics))
                    .dispatch(study, SmallRun.solver(study, solve -> {}));
            assertThat(metrics.registry().get("windlass.events.rejected").functionCounters())
                    .extracting(counter -> counter.getId().getTag("reason") + " " + (int) counter.count())
                    .containsExactlyInAnyOrder(
                            "malformed 1", "newer_version 1", "duplicate 1", "late 1", "too_large 0");
        }
    }

    @Test
    void settlementKeepsWhatItCannotReadInItsFolder() throws Exception {
        Study study = SmallRun.study(1);
        feed(study);
        Topics.publish(cluster, new RunTopics(name).dispatch(), List.of("hello".getBytes(UTF_8)));
        dispatch(study);

        Path out = settle("out");

        assertThat(out.resolve("rejected/settle-1.json"))
                .content()
                .contains("\"offset\":0", "\"reason\":\"malformed\"", "\"event\":\"hello\"");
        assertThat(SmallRun.rows(out)).isOne();
    }

    @Test
    void aForecastOf200By48By50AndTheCheckpointThatHoldsItPassADefaultBroker() throws Exception {
        List<String> farms = IntStream.range(0, 50).mapToObj(i -> "farm" + i).toList();
        Study study = liveStudy(farms.stream()
                .map(farm -> "{name: " + farm + ", bus: 1, capacity: 10}")
                .collect(Collectors.joining(", ")));
        Random random = new Random(1);
        double[][][] windMw = new double[200][48][];
        for (double[][] path : windMw) {
            Arrays.setAll(path, period -> random.doubles(50, 0, 10).toArray());
        }
        double[] probabilities = new double[200];
        Arrays.fill(probabilities, 0.005);
        byte[] forecast = CODEC.encode(
                new WindEvent.Forecast(START, START, Duration.ofHours(1), farms, new Scenarios(probabilities, windMw)));
        assertThat(forecast.length).isGreaterThan(8_000_000);
        RunTopics topics = new RunTopics(name);
        Topics.publish(cluster, topics.wind(), List.of(forecast));

        Future<Boolean> first = inBackground(() -> dispatch(study));
        Topics.read(cluster, topics.dispatch(), 2);
        first.cancel(true);

        try (Publisher<DispatcherState, DispatchEvent> restarted = new KafkaLog(cluster, topics, ClientMeters.NONE)
                .publishDispatch(StoredDispatcherState.FORM, new Observer<>() {})) {
            DispatcherState state = restarted.newestCheckpoint().orElseThrow().state();
            assertThat(Arrays.deepEquals(
                            state.wind().issues().get(0).scenarios().windMw(), windMw))
                    .isTrue();
        }
        Topics.publish(
                cluster,
                topics.wind(),
                List.of(
                        CODEC.encode(new WindEvent.Observation(START, farms, windMw[0][0])),
                        CODEC.encode(new WindEvent.End())));
        dispatch(study);
        assertThat(RunSummary.read(settle("out")).intervals()).isOne();
    }

    @Test
    void theDispatcherFollowsThePythonExampleWithNoSetEnd() throws Exception {
        String python = Python.with("confluent_kafka");
        Study study = StudyReader.read(SharedData.projectRoot().resolve("docs/examples/live.yaml"), List.of());
        Future<Boolean> dispatching = inBackground(() -> dispatch(study));
        Future<Boolean> settling = inBackground(() -> settle("out"));

        List<String> command = new ArrayList<>(List.of(
                python,
                SharedData.projectRoot().resolve("docs/examples/producer.py").toString()));
        command.addAll(List.of("--kafka", cluster.address(), "--run", name, "--intervals", "3", "--pause", "0.1"));
        Process producer = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(producer.getInputStream().readAllBytes(), UTF_8);
        assertThat(producer.waitFor()).as(said).isZero();
        dispatching.get();
        settling.get();

        RunSummary summary = RunSummary.read(folder.resolve("out"));
        assertThat(summary.finished()).isTrue();
        assertThat(summary.intervals()).isEqualTo(3);
        assertThat(summary.unobservedIntervals() + summary.persistenceIntervals())
                .isZero();
        assertThat(messages.lines).noneMatch(line -> line.contains("rejected"));
    }

    private Study liveStudy(String farms) throws IOException {
        Files.copy(SmallRun.DEMO.resolveSibling("demo/grid.m"), folder.resolve("grid.m"));
        Path file = Files.writeString(
                folder.resolve("live.yaml"),
                "{network: grid.m, start: '" + START + "', horizon: 2, policy: deterministic, wind: {farms: [" + farms
                        + "]}}");
        return StudyReader.read(file, List.of());
    }

    private static String header(ConsumerRecord<byte[], byte[]> record, String key) {
        return new String(record.headers().lastHeader(key).value(), UTF_8);
    }
}

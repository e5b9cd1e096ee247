package io.windlass.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlass.event.EventCodec;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class FlowControlTest {
    /** An event is its own size in megabytes. */
    private static final EventCodec<Integer> MEGABYTES = new EventCodec<>() {
        @Override
        public byte[] encode(Integer event) {
            return new byte[] {event.byteValue()};
        }

        @Override
        public Integer decode(byte[] json) {
            return (int) json[0];
        }

        @Override
        public long memoryBytes(Integer event) {
            return (long) event << 20;
        }
    };

    @Test
    void stepsTakenDuringASlowCommitShareTheNextOne() throws InterruptedException {
        CompletableFuture<Boolean> entered = new CompletableFuture<>();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        List<Step<String, Integer>> commits = new CopyOnWriteArrayList<>();
        try (BatchingOutlet<String, Integer> outlet = new BatchingOutlet<>("test", MEGABYTES, step -> {
            entered.complete(true);
            released.join();
            commits.add(step);
        })) {
            outlet.accept(step("first", 0));
            entered.join();
            outlet.accept(step("second", 1));
            outlet.accept(step("third", 2));
            released.complete(true);
            outlet.flush();
        }

        assertThat(commits).extracting(Step::events).containsExactly(List.of(0), List.of(1, 2));
        assertThat(commits.get(1).checkpoint().state()).isEqualTo("third");
    }

    @Test
    void nothingIsCommittedAfterAFailedCommit() throws InterruptedException {
        List<String> attempts = new CopyOnWriteArrayList<>();
        try (BatchingOutlet<String, Integer> outlet = new BatchingOutlet<>("test", MEGABYTES, step -> {
            attempts.add(step.checkpoint().state());
            throw new IllegalStateException("fenced");
        })) {
            outlet.accept(step("first", 0));

            assertThatThrownBy(outlet::flush).hasMessage("fenced");
            assertThatThrownBy(() -> outlet.accept(step("second", 0))).hasMessage("fenced");
        }
        assertThat(attempts).containsExactly("first");
    }

    @Test
    void aBacklogIsBoundedByMemoryAndByCount() {
        Backlog<Integer, String> large = new Backlog<>(MEGABYTES);
        large.add(List.of(16, 15), null);
        assertThat(large.isFull()).isFalse();
        large.add(List.of(1), null);
        assertThat(large.isFull()).isTrue();

        Backlog<Integer, String> many = new Backlog<>(MEGABYTES);
        many.add(Collections.nCopies(512, 0), null);
        assertThat(many.isFull()).isTrue();
    }

    @Test
    void aMarkArrivesWithTheLastEventOfItsStep() throws InterruptedException {
        Backlog<Integer, String> backlog = new Backlog<>(MEGABYTES);
        backlog.add(List.of(40, 0), "after both");

        assertThat(backlog.remove()).isNull();
        backlog.awaitRoom();
        assertThat(backlog.remove()).isEqualTo("after both");
    }

    private static Step<String, Integer> step(String state, int event) {
        return new Step<>(Checkpoint.initial(state), List.of(event), List.of());
    }
}

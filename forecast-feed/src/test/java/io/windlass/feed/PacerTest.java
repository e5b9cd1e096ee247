package io.windlass.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlass.input.InputException;
import io.windlass.study.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacerTest {
    private static final Timeline QUARTER_HOURS =
            new Timeline(Instant.EPOCH, Duration.ofMinutes(15), 1000, ZoneOffset.UTC);
    private static final long SECOND = 1_000_000_000;

    private long nowNanos = -5 * SECOND;
    private final Pacer.Clock clock = new Pacer.Clock() {
        @Override
        public long nanoTime() {
            return nowNanos;
        }

        @Override
        public void sleep(long nanos) {
            nowNanos += nanos;
        }
    };

    @Test
    void timeSpentWorkingComesOffTheWait() throws InterruptedException {
        Pacer pacer = new Pacer(QUARTER_HOURS, 90, clock);
        assertThat(secondsWaited(pacer, 0)).isZero();
        nowNanos += 3 * SECOND;
        // 900 s at 90 times real time is 10 s.
        assertThat(secondsWaited(pacer, 1)).isEqualTo(7);
        nowNanos += 14 * SECOND;
        assertThat(secondsWaited(pacer, 2)).isZero();
        assertThat(secondsWaited(pacer, 3)).isEqualTo(6);
    }

    @Test
    void aResumedRunDoesNotWaitOutItsPast() throws InterruptedException {
        Pacer pacer = new Pacer(QUARTER_HOURS, 90, clock);
        assertThat(secondsWaited(pacer, 500)).isZero();
        assertThat(secondsWaited(pacer, 501)).isEqualTo(10);
    }

    @Test
    void anUnpacedRunNeverWaits() throws InterruptedException {
        Pacer pacer = new Pacer(QUARTER_HOURS, Pacer.UNPACED, clock);
        assertThat(secondsWaited(pacer, 0) + secondsWaited(pacer, 999)).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN})
    void refusesASpeedThatGoesNowhere(double speed) {
        assertThatThrownBy(() -> new Pacer(QUARTER_HOURS, speed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--speed");
    }

    private double secondsWaited(Pacer pacer, int interval) throws InterruptedException {
        long before = nowNanos;
        pacer.awaitTurn(interval);
        return (double) (nowNanos - before) / SECOND;
    }
}

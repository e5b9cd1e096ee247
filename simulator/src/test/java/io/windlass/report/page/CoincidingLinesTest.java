package io.windlass.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CoincidingLinesTest {
    @Test
    void aLineIsWidenedForEachLaterOneThatLiesOnItButNotForOneThatCrossesIt() {
        double[] rising = {0, 50, 100};
        double[] nearly = {0, 50.5, 100};
        double[] crossing = {100, 50, 0};

        assertThat(CoincidingLines.depths(List.of(rising, crossing, nearly, rising)))
                .containsExactly(2, 0, 1, 0);
    }
}

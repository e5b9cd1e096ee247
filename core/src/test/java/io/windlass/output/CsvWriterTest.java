package io.windlass.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
    private final StringBuilder out = new StringBuilder();
    private final CsvWriter csv = new CsvWriter(out);

    @Test
    void numbersHaveSixDecimalsAndNoNegativeZero() {
        csv.number(-1e-9).number(0.9999996).number(-12.05).number(Double.NaN);
        csv.number(3e12).integer(7).endRow();
        assertThat(out).hasToString("0.000000,1.000000,-12.050000,,3000000000000.000000,7\n");
    }

    @Test
    void numbersAreWithinHalfAMillionthAtEverySize() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(20) - 7);
            BigDecimal error = new BigDecimal(CsvWriter.format(value)).subtract(new BigDecimal(value));
            assertThat(error.abs()).isLessThan(new BigDecimal("0.00000050001"));
        }
    }

    @Test
    void textIsQuotedAndNeverAFormula() {
        csv.row(List.of("", "=1+1", "a,\"b\"", "-0.5", "@x"));
        assertThat(out).hasToString(",'=1+1,\"a,\"\"b\"\"\",-0.5,'@x\n");
    }
}

package io.windlass.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlass.output.Colour;
import io.windlass.output.Numbers;
import io.windlass.report.Browser;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

class PageTest {
    private static final Axis TIME = Axis.time(ZoneId.of("Europe/Copenhagen"), Duration.ofHours(1));
    private static final Axis POWER = Axis.of("Power", "MW");
    private static final Axis PRICE = Axis.of("Price", "per MWh");

    @TempDir
    private Path folder;

    private static double[] hours(int count) {
        long start = Instant.parse("2024-01-01T00:00:00Z").getEpochSecond();
        return IntStream.range(0, count).mapToDouble(k -> start + 3600.0 * k).toArray();
    }

    private Browser open(Page page) throws IOException {
        page.write(folder.resolve("page.html"));
        return Browser.open(folder.resolve("page.html"));
    }

    private Browser openFourHours() throws IOException {
        HeatMap map = new HeatMap("Map", TIME, hours(4), Axis.of("Bus", ""), List.of("7", "9"), PRICE);
        IntStream.range(0, 8).forEach(cell -> map.put(cell / 4, cell % 4, 10 * cell));
        return open(new Page("Four hours", "")
                .add(new Chart("Stack", TIME, hours(4), POWER)
                        .stack("Coal", Colour.GREY, new double[] {10, 20, 30, 40})
                        .stack("Wind", Colour.SKY, new double[] {1, 2.5, 3, 4}))
                .add(map));
    }

    @Test
    void hoverShowsEachSeriesOwnValueWithItsUnitAndLocalTime() throws IOException {
        Browser browser = openFourHours();

        assertThat(browser.hover("Stack", 0.45, 0.5)).isEqualTo("Mon 2024-01-01 02:00\nCoal\n20 MW\nWind\n2.5 MW");
        assertThat(browser.hover("Map", 0.6, 0.75)).isEqualTo("Mon 2024-01-01 03:00\nBus 9\n60 per MWh");
    }

    @Test
    void draggingZoomsEveryTimeAxisAndADoubleClickShowsAll() throws IOException {
        Browser browser = openFourHours();

        browser.drag("Stack", 0.25, 0.75);
        assertThat(browser.visibleSpan("Stack")).isCloseTo(2 * 3600, within(60.0));
        assertThat(browser.visibleSpan("Map")).isEqualTo(browser.visibleSpan("Stack"));

        browser.doubleClick("Map");
        assertThat(browser.visibleSpan("Stack")).isEqualTo(4 * 3600);
        browser.assertQuiet();
    }

    @Test
    void hidingASeriesLowersTheStack() throws IOException {
        Browser browser = openFourHours();
        assertThat(browser.drawn("Stack", "Wind")).startsWith(11, 22.5, 33, 44);

        browser.chart("Stack").findElement(By.cssSelector(".legend button")).click();

        assertThat(browser.drawn("Stack", "Wind")).startsWith(1, 2.5, 3, 4);
    }

    @Test
    void markupInAnyTextStaysText() throws IOException {
        String name = "</script><b>x</b><!--&amp;%s";
        Axis axis = Axis.of(name, name);

        Browser browser = open(new Page(name, name)
                .figures(List.of(new KeyFigure(name, name, name, name)))
                .section(name)
                .paragraph(name)
                .warning(name)
                .add(new TextTable(name, name).row(name).note(name))
                .add(new Chart(name, axis, new double[] {1}, axis)
                        .line(name, new double[] {1})
                        .note(name)));

        assertThat(browser.evaluate("return document.querySelectorAll('b').length")
                        .asInt())
                .isZero();
        assertThat(browser.text().split("<b>x</b><!--&amp;%s", -1)).hasSize(17 + 1);
    }

    @Test
    void aSingleSpikeSurvivesThinningAndPooling() throws IOException {
        int count = 105_000;
        double[] values = new Random(1).doubles(count, 0, 100).toArray();
        values[54_321] = 9000;
        values[777] = -500;
        List<String> buses = IntStream.range(0, 700).mapToObj(String::valueOf).toList();
        HeatMap map = new HeatMap("Map", TIME, hours(count), Axis.of("Bus", ""), buses, PRICE);
        IntStream.range(0, count).forEach(k -> map.put(k % 3, k, values[k]));

        Browser browser = open(new Page("Long", "")
                .add(new Chart("Line", TIME, hours(count), POWER).line("Noise", values))
                .add(map));

        assertThat(browser.drawn("Line", "Noise")).hasSizeLessThan(count / 10).contains(9000, -500);
        assertThat(browser.text()).contains("lowest -500, highest 9,000");
    }

    @Test
    void thinningKeepsTheExtremesOfEverySeriesAroundGaps() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            int length = 50 + random.nextInt(2000);
            List<double[]> series = IntStream.range(0, 1 + random.nextInt(4))
                    .mapToObj(s -> random.doubles(length)
                            .map(value -> value < 0.3 ? Double.NaN : value)
                            .toArray())
                    .toList();

            int[] kept = Thinning.keep(series, length, 40);

            assertThat(kept).hasSizeLessThanOrEqualTo(40).isSorted();
            for (double[] values : series) {
                double[] sorted =
                        Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
                assertThat(Arrays.stream(kept).mapToDouble(i -> values[i]))
                        .contains(sorted[0], sorted[sorted.length - 1]);
            }
        }
    }

    @Test
    void numbersHaveSeparatorsAndNoNegativeZero() {
        assertThat(Numbers.grouped(-1234567.891, 2)).isEqualTo("-1,234,567.89");
        assertThat(Numbers.grouped(-123, 0)).isEqualTo("-123");
        assertThat(Numbers.grouped(-1e-9, 1)).isEqualTo("0.0");
        assertThat(Numbers.percent(0.0 / 0.0)).isEqualTo("–");
        assertThat(Numbers.significant(1234567.8, 4)).isEqualTo("1234568");
        assertThat(Numbers.significant(-12.3456, 4)).isEqualTo("-12.35");
        assertThat(Numbers.significant(100, 4)).isEqualTo("100");
    }

    @Test
    void packedNumbersComeBackWithTheirDigitsGapsAndRepeats() throws IOException {
        Browser browser = open(new Page("Empty", ""));
        double[] values = new Random(3)
                .doubles(500, 0, 4)
                .map(power -> Math.pow(10, power) * (power * 100 % 2 < 1 ? -1 : 1))
                .toArray();
        Arrays.fill(values, 10, 47, 999.9999);
        Arrays.fill(values, 47, 50, Double.NaN);
        values[50] = 0;

        for (int digits : new int[] {3, 4}) {
            double[] read = Browser.numbers(browser.evaluate(
                    "return unpack(JSON.parse(arguments[0]))",
                    PackedNumbers.of(values.length, i -> values[i], digits).toString()));

            MathContext rounding = new MathContext(digits);
            assertThat(read)
                    .containsExactly(Arrays.stream(values)
                            .map(value -> Double.isNaN(value) ? value : new BigDecimal(value, rounding).doubleValue())
                            .toArray());
        }
    }
}

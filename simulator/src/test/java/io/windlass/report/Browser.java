package io.windlass.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** A report in headless Chromium. All tests share one browser, and are skipped where there is none. */
public final class Browser {
    /** A script's function for the top share of a plot's pixels. It reads a copy, as reading the plot logs a warning. */
    static final String PIXELS = """
            function pixels({ plot, map }, share) {
              const { ctx, bbox = { left: 0, top: 0, width: map.width, height: map.height } } = plot ?? map;
              const copy = new OffscreenCanvas(bbox.width, bbox.height).getContext("2d", { willReadFrequently: true });
              copy.drawImage(ctx.canvas, -bbox.left, -bbox.top);
              return copy.getImageData(0, 0, bbox.width, bbox.height * share).data;
            }
            """;

    private static final ObjectMapper JSON = new ObjectMapper();
    /** Warns that it has no typed DevTools bindings for this browser's version, which nothing here needs. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static ChromeDriver driver;

    private Browser() {}

    /** Fails if the page logs anything, asks for anything but itself, or leaves a chart blank. */
    public static Browser open(Path report) throws IOException {
        Browser browser = blank().visit(report.toUri().toString());
        assertThat(requests()).containsExactly(report.toUri().toString());
        String countBlank = """
                return [...document.querySelectorAll("figure")].filter((figure) => !pixels(figure, 1).some(Boolean)).length
                """;
        assertThat(browser.evaluate(PIXELS + countBlank).asInt())
                .as("blank charts")
                .isZero();
        return browser;
    }

    /** Shows nothing, so that the last page stops asking its server. */
    public static Browser blank() {
        start();
        Browser browser = new Browser();
        driver.get("about:blank");
        browser.resize(1280);
        driver.manage().logs().get(LogType.BROWSER);
        driver.manage().logs().get(LogType.PERFORMANCE);
        return browser;
    }

    public Browser visit(String address) {
        driver.get(address);
        assertQuiet();
        return this;
    }

    public void assertQuiet() {
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    public String text() {
        return evaluate("return document.body.innerText").asText();
    }

    /** What uPlot draws for a series: for a stack, the running total. A gap is NaN. */
    public double[] drawn(String chartTitle, String series) {
        return numbers(evaluate(
                "const { plot } = arguments[0]; return plot.data[plot.series.findIndex((s) => s.label === arguments[1])]",
                chart(chartTitle),
                series));
    }

    /** The top of a chart's stack. */
    public double[] outermost(String chartTitle) {
        return numbers(evaluate("return arguments[0].plot.data[1]", chart(chartTitle)));
    }

    public static double[] numbers(JsonNode values) {
        double[] numbers = new double[values.size()];
        Arrays.setAll(numbers, i -> values.get(i).asDouble(Double.NaN));
        return numbers;
    }

    /** The hover box's text, with the pointer at shares of the plot's width and height. */
    public String hover(String chartTitle, double across, double down) {
        WebElement area = plotArea(chartTitle);
        moveTo(new Actions(driver), area, across, down).perform();
        return chart(chartTitle).findElement(By.className("tip")).getText();
    }

    public void drag(String chartTitle, double from, double to) {
        WebElement area = plotArea(chartTitle);
        moveTo(moveTo(new Actions(driver), area, from, 0.5).clickAndHold(), area, to, 0.5)
                .release()
                .perform();
    }

    public void doubleClick(String chartTitle) {
        new Actions(driver).doubleClick(plotArea(chartTitle)).perform();
    }

    public double visibleSpan(String chartTitle) {
        return evaluate("const { min, max } = arguments[0].plot.scales.x; return max - min", chart(chartTitle))
                .asDouble();
    }

    public void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    public JsonNode evaluate(String script, Object... arguments) {
        return JSON.valueToTree(driver.executeScript(script, arguments));
    }

    public WebElement chart(String title) {
        return driver.findElement(By.xpath("//figure[h3='" + title + "']"));
    }

    private WebElement plotArea(String chartTitle) {
        WebElement area = chart(chartTitle).findElement(By.className("u-over"));
        driver.executeAsyncScript(
                "arguments[0].scrollIntoView({ block: 'center' }); requestAnimationFrame(arguments[1])", area);
        return area;
    }

    private static Actions moveTo(Actions actions, WebElement area, double across, double down) {
        return actions.moveToElement(
                area, (int) ((across - 0.5) * area.getSize().width), (int) ((down - 0.5) * area.getSize().height));
    }

    private static List<String> requests() throws IOException {
        List<String> urls = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode event = JSON.readTree(entry.getMessage()).path("message");
            if (event.path("method").asText().equals("Network.requestWillBeSent")) {
                urls.add(event.at("/params/request/url").asText());
            }
        }
        urls.removeIf(url -> url.startsWith("data:"));
        return urls;
    }

    private static void start() {
        if (driver != null) {
            return;
        }
        Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
        Optional<File> chromedriver = onPath("chromedriver");
        assumeTrue(
                chromium.isPresent() && chromedriver.isPresent(),
                "Skipped: chromium and chromedriver are not both on the PATH");
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logging = new LoggingPreferences();
        logging.enable(LogType.BROWSER, Level.ALL);
        logging.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.get())
                .withTimeout(Duration.ofMinutes(2))
                .build();
        driver = new ChromeDriver(service, options);
        driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
        Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }
}

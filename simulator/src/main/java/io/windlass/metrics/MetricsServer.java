package io.windlass.metrics;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.windlass.input.InputException;
import io.windlass.output.FailureText;
import io.windlass.stored.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves a process's {@code /metrics}, as Prometheus text, its {@code /health}, and any pages that it is given. */
public final class MetricsServer implements AutoCloseable {
    private static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";
    private static final String PLAIN_TEXT = "text/plain; charset=utf-8";

    private static final int LAST_SCRAPES = 3;
    private static final Duration SHORTEST_LINGER = Duration.ofSeconds(6);
    private static final Duration LONGEST_LINGER = Duration.ofMinutes(3);

    /** Names that no other site can make its own. */
    private static final Pattern LOCAL_HOST =
            Pattern.compile("(?i)(([\\w-]+\\.)*localhost|[\\d.]+|\\[[\\da-f:.]+])(:\\d+)?");

    /** Writes the body of an answer. */
    @FunctionalInterface
    public interface Content {
        /** @param query empty if the request has none */
        void write(String query, OutputStream out) throws IOException, InterruptedException;
    }

    private record Route(String type, Content content) {}

    private final HttpServer server;
    private final Map<String, Route> routes = new ConcurrentHashMap<>();
    private volatile Runnable beforeClosing = () -> {};
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final JvmGcMetrics collections = new JvmGcMetrics();
    private final Health health = new Health(registry);
    private final Map<InetAddress, Long> lastScrapeNanos = new HashMap<>();
    private Duration longestGap = Duration.ZERO;
    // A client that stalls in mid-request holds a thread, and must not hold up the next scrape.
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "metrics");
        thread.setDaemon(true);
        return thread;
    });

    private MetricsServer(HttpServer server) {
        this.server = server;
        collections.bindTo(registry);
        new JvmMemoryMetrics().bindTo(registry);
        new JvmThreadMetrics().bindTo(registry);
        new ProcessorMetrics().bindTo(registry);
        new UptimeMetrics().bindTo(registry);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** Port 0 takes a free one. */
    public static MetricsServer start(String host, int port) {
        if (port < 0 || port > 65_535) {
            throw new InputException("--metrics-port", 0, port + " is not a port.", "Give one from 1 to 65535.");
        }
        try {
            return new MetricsServer(HttpServer.create(new InetSocketAddress(host, port), 0));
        } catch (IOException e) {
            throw new InputException(
                    "--metrics-port",
                    0,
                    "Cannot listen on " + host + ":" + port + " (" + FailureText.reason(e) + ").",
                    "Choose a free port, and a --metrics-host that is an address of this machine.");
        }
    }

    public int port() {
        return server.getAddress().getPort();
    }

    /** Where a browser on this machine finds {@code /}. */
    public String address() {
        InetAddress bound = server.getAddress().getAddress();
        String host = bound.isAnyLocalAddress() ? "localhost" : bound.getHostAddress();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port() + "/";
    }

    public void serve(String path, String contentType, Content content) {
        routes.put(path, new Route(contentType, content));
    }

    /** The server still answers while this runs. */
    public void beforeClosing(Runnable action) {
        beforeClosing = action;
    }

    public MeterRegistry registry() {
        return registry;
    }

    public Health health() {
        return health;
    }

    /** How long to stay up after the end, so that a few scrapes see the final values even at the slowest pace met. */
    public synchronized Duration lingerTime() {
        Duration scrapes = longestGap.multipliedBy(LAST_SCRAPES);
        return Collections.min(List.of(LONGEST_LINGER, Collections.max(List.of(SHORTEST_LINGER, scrapes))));
    }

    private synchronized void noteScrape(InetAddress scraper) {
        long now = System.nanoTime();
        Long before = lastScrapeNanos.put(scraper, now);
        if (before != null) {
            longestGap = Collections.max(List.of(longestGap, Duration.ofNanos(now - before)));
        }
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String method = exchange.getRequestMethod();
            if (!method.equals("GET") && !method.equals("HEAD")) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                send(exchange, HttpURLConnection.HTTP_BAD_METHOD, PLAIN_TEXT, "Use GET.\n");
                return;
            }
            switch (exchange.getRequestURI().getPath()) {
                case "/metrics" -> {
                    noteScrape(exchange.getRemoteAddress().getAddress());
                    send(exchange, HttpURLConnection.HTTP_OK, PROMETHEUS_TEXT, registry.scrape());
                }
                case "/health" -> {
                    Health.Report report = health.report();
                    int status = report.healthy() ? HttpURLConnection.HTTP_OK : HttpURLConnection.HTTP_UNAVAILABLE;
                    send(exchange, status, "application/json", Json.MAPPER.writeValueAsString(report) + "\n");
                }
                default -> answerByRoute(exchange);
            }
        }
    }

    private void answerByRoute(HttpExchange exchange) throws IOException {
        Route route = routes.get(exchange.getRequestURI().getPath());
        if (route == null) {
            send(
                    exchange,
                    HttpURLConnection.HTTP_NOT_FOUND,
                    PLAIN_TEXT,
                    "Try " + (routes.containsKey("/") ? "/, " : "") + "/metrics or /health.\n");
        } else if (isUnderForeignName(exchange)) {
            send(
                    exchange,
                    HttpURLConnection.HTTP_FORBIDDEN,
                    PLAIN_TEXT,
                    "This page is only for this machine. Open " + address() + "\n");
        } else if (exchange.getRequestMethod().equals("HEAD")) {
            send(exchange, HttpURLConnection.HTTP_OK, route.type(), "");
        } else {
            exchange.getResponseHeaders().set("Content-Type", route.type());
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, 0);
            try {
                route.content()
                        .write(
                                Objects.requireNonNullElse(
                                        exchange.getRequestURI().getQuery(), ""),
                                exchange.getResponseBody());
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** A web site could point its own name at loopback, and so read the results through the user's browser. */
    private boolean isUnderForeignName(HttpExchange exchange) {
        String host = exchange.getRequestHeaders().getFirst("Host");
        return server.getAddress().getAddress().isLoopbackAddress()
                && host != null
                && !LOCAL_HOST.matcher(host).matches();
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        byte[] body = text.getBytes(StandardCharsets.UTF_8);
        boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, hasBody ? body.length : -1);
        if (hasBody) {
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        beforeClosing.run();
        server.stop(0);
        threads.shutdownNow();
        collections.close();
        registry.close();
    }
}

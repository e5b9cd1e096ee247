package io.windlass.data;

import io.windlass.input.InputException;
import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy}, which Java does not. */
record Proxies(Map<String, String> environment) {
    private static final int DEFAULT_PORT = 1080;

    /** With none of those variables, Java's own proxy properties apply. */
    HttpURLConnection connect(URI target) throws IOException {
        Optional<String> setting = variable(target.getScheme() + "_proxy").or(() -> variable("all_proxy"));
        if (setting.isEmpty()) {
            return (HttpURLConnection) target.toURL().openConnection();
        }
        if (isExempt(target)) {
            return (HttpURLConnection) target.toURL().openConnection(Proxy.NO_PROXY);
        }
        URI proxy = parse(setting.get());
        Proxy.Type type = proxy.getScheme().startsWith("socks") ? Proxy.Type.SOCKS : Proxy.Type.HTTP;
        InetSocketAddress address =
                new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? DEFAULT_PORT : proxy.getPort());
        if (proxy.getUserInfo() != null) {
            // Java otherwise withholds a password from the proxy of an HTTPS connection.
            System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        }
        HttpURLConnection connection = (HttpURLConnection) target.toURL().openConnection(new Proxy(type, address));
        if (proxy.getUserInfo() != null) {
            connection.setAuthenticator(new ProxyLogin(proxy.getUserInfo().split(":", 2)));
        }
        return connection;
    }

    private boolean isExempt(URI target) {
        String host = target.getHost().toLowerCase(Locale.ROOT);
        return Arrays.stream(
                        variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                .anyMatch(entry -> entry.equals("*")
                        || entry.equals(host)
                        || entry.equals(host + ":" + target.getPort())
                        || host.endsWith("." + entry));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT))
                .map(spelling -> environment.getOrDefault(spelling, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    /** The setting may hold a password, so no message repeats it. */
    private static URI parse(String setting) {
        try {
            return new URI(setting.contains("://") ? setting : "http://" + setting).parseServerAuthority();
        } catch (URISyntaxException malformed) {
            throw new InputException(
                    "The proxy variable", 0, "It is not an address.", "Write it like http://proxy.example:3128.");
        }
    }

    private static final class ProxyLogin extends Authenticator {
        private final PasswordAuthentication login;

        ProxyLogin(String[] userAndPassword) {
            String password = userAndPassword.length > 1 ? userAndPassword[1] : "";
            login = new PasswordAuthentication(userAndPassword[0], password.toCharArray());
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY ? login : null;
        }
    }
}

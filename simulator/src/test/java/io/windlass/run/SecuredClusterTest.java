package io.windlass.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlass.broker.EmbeddedBroker;
import io.windlass.log.kafka.Cluster;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A broker on loopback that takes only TLS with a SASL login. Its key and passwords are made for the test. */
@Timeout(600)
class SecuredClusterTest {
    private static final String PASSWORD = "login-s3cret";
    private static final String RIGHT_PASSWORD = "password=\"" + PASSWORD + "\";";
    private static final String STORE_PASSWORD = "store-s3cret";
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required ";

    @TempDir
    private static Path server;

    private static EmbeddedBroker broker;

    @TempDir
    private Path folder;

    @BeforeAll
    static void startSecuredBroker() throws Exception {
        Process keytool = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                                .toString(),
                                        "-keystore",
                                        keyStore()),
                                Stream.of(("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass "
                                                + STORE_PASSWORD)
                                        .split(" ")))
                        .toList())
                .redirectErrorStream(true)
                .start();
        assertThat(keytool.waitFor()).isZero();
        Map<String, String> settings = new HashMap<>();
        settings.put("listener.security.protocol.map", "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT");
        settings.put("sasl.enabled.mechanisms", "PLAIN");
        settings.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
        settings.put(
                "listener.name.clients.plain.sasl.jaas.config",
                LOGIN
                        + "username=\"admin\" password=\"%1$s\" user_admin=\"%1$s\" user_analyst=\"%1$s\";"
                                .formatted(PASSWORD));
        settings.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
        settings.put("super.users", "User:admin;User:ANONYMOUS");
        for (String store : List.of("keystore", "truststore")) {
            settings.put("ssl." + store + ".location", keyStore());
            settings.put("ssl." + store + ".password", STORE_PASSWORD);
        }
        broker = EmbeddedBroker.start(server.resolve("data"), EmbeddedBroker.LOOPBACK, 0, settings);
        grantWhatTheManualLists();
    }

    private static void grantWhatTheManualLists() throws Exception {
        Properties login = new Properties();
        login.load(new StringReader(settings(RIGHT_PASSWORD).replace("analyst", "admin")));
        List<AclBinding> rights = List.of(
                right(ResourceType.TOPIC, AclOperation.CREATE),
                right(ResourceType.TOPIC, AclOperation.READ),
                right(ResourceType.TOPIC, AclOperation.WRITE),
                right(ResourceType.TRANSACTIONAL_ID, AclOperation.WRITE));
        try (Admin admin = Admin.create(new Cluster(broker.address(), login).adminConfig())) {
            admin.createAcls(rights).all().get();
            SmallRun.await(
                    "the rights",
                    () -> admin.describeAcls(AclBindingFilter.ANY)
                            .values()
                            .get()
                            .containsAll(rights));
        }
    }

    private static AclBinding right(ResourceType type, AclOperation operation) {
        return new AclBinding(
                new ResourcePattern(type, "windlass.mine.", PatternType.PREFIXED),
                new AccessControlEntry("User:analyst", "*", operation, AclPermissionType.ALLOW));
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @Test
    void aRunPassesThroughItAndNoSecretIsShownOrStored() throws Exception {
        Command outcome = run(settings(RIGHT_PASSWORD), "mine");

        assertThat(outcome.status()).as(outcome.err()).isZero();
        SmallRun.assertSameResults(
                folder.resolve("out"), SmallRun.undisturbed(SmallRun.study(2), folder.resolve("expected")));
        assertThat(outcome.out() + outcome.err()).doesNotContain("s3cret");
        try (Stream<Path> files =
                Stream.concat(Files.walk(folder.resolve("out")), Files.walk(server.resolve("data")))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file, StandardCharsets.ISO_8859_1).contains("s3cret"))
                        .as("a secret in %s", file)
                        .isFalse();
            }
        }
    }

    @Test
    void aWrongPasswordIsRefusedAtOnce() throws IOException {
        assertRefused(settings("password=\"wrong-s3cret\";"), "login failed");
    }

    @Test
    void anUntrustedCertificateIsRefusedAtOnce() throws IOException {
        assertRefused(settings(RIGHT_PASSWORD).replace("ssl.truststore", "#"), "secure connection or the login failed");
    }

    @Test
    void aMistypedLoginIsRefusedWithoutQuotingIt() throws IOException {
        assertRefused(settings("password=x s3cret;"), "sasl.jaas.config is not of the form");
    }

    @Test
    void aRunThatTheAccountHasNoRightsToIsRefused() throws IOException {
        assertRefused(settings(RIGHT_PASSWORD), "The cluster denies access");
    }

    @Test
    void withoutSettingsItIsWaitedFor() {
        assertThatThrownBy(() -> new Cluster(broker.address()).awaitBroker(() -> {}, () -> true))
                .isInstanceOf(InterruptedException.class);
    }

    private void assertRefused(String settings, String message) throws IOException {
        Command outcome = run(settings, "theirs");

        assertThat(outcome.status()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).doesNotContain("s3cret");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** Saved as Notepad would, with a byte-order mark and CRLF. */
    private Command run(String settings, String name) throws IOException {
        Path file = Files.writeString(folder.resolve("client.properties"), "\uFEFF" + settings.replace("\n", "\r\n"));
        return Command.run(
                2,
                folder.resolve("out"),
                "--kafka",
                broker.address(),
                "--kafka-config",
                file.toString(),
                "--run",
                name);
    }

    private static String settings(String password) {
        return """
                security.protocol=SASL_SSL
                sasl.mechanism=PLAIN
                sasl.jaas.config=%s username="analyst" %s
                ssl.truststore.location=%s
                ssl.truststore.password=%s
                """.formatted(LOGIN, password, keyStore().replace('\\', '/'), STORE_PASSWORD);
    }

    private static String keyStore() {
        return server.resolve("broker.p12").toString();
    }
}

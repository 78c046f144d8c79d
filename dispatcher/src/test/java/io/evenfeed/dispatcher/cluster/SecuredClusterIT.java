package io.evenfeed.dispatcher.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.dispatcher.broker.OwnBroker;
import io.evenfeed.dispatcher.testing.Jar;
import io.evenfeed.dispatcher.testing.Kafka;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A broker that demands TLS and a password. */
class SecuredClusterIT {
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"plant\" password=\"%s\" %s;";

    @TempDir
    static Path folder;

    private static OwnBroker broker;

    @BeforeAll
    static void startBroker() throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process keys = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-storepass",
                        "for-tests",
                        "-keystore",
                        store())
                .start();
        assertThat(keys.waitFor()).isZero();
        broker = OwnBroker.start(
                folder,
                0,
                Map.of(
                        "listener.security.protocol.map", "CLIENT:SASL_SSL,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms", "PLAIN",
                        "sasl.mechanism.inter.broker.protocol", "PLAIN",
                        "listener.name.client.plain.sasl.jaas.config",
                                LOGIN.formatted("right-secret", "user_plant=\"right-secret\""),
                        "ssl.keystore.location", store(),
                        "ssl.keystore.password", "for-tests",
                        "ssl.truststore.location", store(),
                        "ssl.truststore.password", "for-tests"));
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @Test
    void theSettingsReachEveryClient() throws Exception {
        Cluster cluster = new Cluster(
                broker.bootstrapServers(), new KafkaSettings(settings("right-secret")), new Topics("evenfeed"));
        cluster.createMissingTopics(1);
        Kafka.send(cluster, "evenfeed.feed", "line-1", "{}");
        try (Jar tail = tail(settings("right-secret"))) {
            assertThat(tail.awaitExit()).isZero();
            assertThat(tail.out()).containsExactly("{}");
        }
    }

    @Test
    void aWrongPasswordIsOneLineWithoutThePassword() throws Exception {
        try (Jar tail = tail(settings("wrong-secret"))) {
            assertThat(tail.awaitExit()).isOne();
            assertThat(tail.err())
                    .singleElement()
                    .asString()
                    .contains("login was refused")
                    .doesNotContain("wrong-secret");
        }
    }

    @Test
    void anUntrustedCertificateIsOneLine() throws Exception {
        Map<String, String> settings = settings("right-secret");
        List.of("ssl.truststore.location", "ssl.truststore.password").forEach(settings::remove);
        try (Jar tail = tail(settings)) {
            assertThat(tail.awaitExit()).isOne();
            assertThat(tail.err()).singleElement().asString().contains("TLS handshake failed");
        }
    }

    private static Map<String, String> settings(String password) {
        return new HashMap<>(Map.of(
                "bootstrap.servers",
                broker.bootstrapServers(),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                LOGIN.formatted(password, ""),
                "ssl.truststore.location",
                store(),
                "ssl.truststore.password",
                "for-tests"));
    }

    private static Jar tail(Map<String, String> settings) throws Exception {
        Path file = Files.createTempFile(folder, "client", ".properties");
        Properties properties = new Properties();
        properties.putAll(settings);
        try (Writer writer = Files.newBufferedWriter(file)) {
            properties.store(writer, null);
        }
        return Jar.start("tail", "feed", "--no-follow", "--json", "--kafka-config", file.toString());
    }

    private static String store() {
        return folder.resolve("keys.p12").toString();
    }
}

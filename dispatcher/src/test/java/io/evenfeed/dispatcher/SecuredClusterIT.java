package io.evenfeed.dispatcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.KafkaSettings;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.broker.EmbeddedBroker;
import io.evenfeed.dispatcher.testing.Jar;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.dispatcher.testing.TestTopics;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import io.evenfeed.dispatcher.topics.TopicSetup;
import io.evenfeed.dispatcher.topology.Dispatcher;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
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
import org.junit.jupiter.api.io.TempDir;

/** A broker that demands TLS and a password. */
class SecuredClusterIT {
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"plant\" password=\"%s\" %s;";

    @TempDir
    static Path folder;

    private static EmbeddedBroker broker;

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
        broker = EmbeddedBroker.start(
                folder,
                0,
                Map.of(
                        "listener.security.protocol.map",
                        "CLIENT:SASL_SSL,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms",
                        "PLAIN",
                        "sasl.mechanism.inter.broker.protocol",
                        "PLAIN",
                        "listener.name.client.plain.sasl.jaas.config",
                        LOGIN.formatted("right-secret", "user_plant=\"right-secret\" user_dispatcher=\"right-secret\""),
                        "authorizer.class.name",
                        "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "super.users",
                        "User:plant;User:ANONYMOUS",
                        "ssl.keystore.location",
                        store(),
                        "ssl.keystore.password",
                        "for-tests",
                        "ssl.truststore.location",
                        store(),
                        "ssl.truststore.password",
                        "for-tests"));
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @Test
    void theSettingsReachEveryClient() throws Exception {
        Cluster cluster = new Cluster(
                broker.bootstrapServers(), new KafkaSettings(settings("right-secret")), new Topics("evenfeed"));
        TopicSetup.createMissing(cluster, 1);
        Kafka.send(cluster, "evenfeed.feed", "line-1", "{}");
        try (Jar tail = tail(settings("right-secret"))) {
            assertThat(tail.awaitExit()).isZero();
            assertThat(tail.out()).containsExactly("{}");
        }
    }

    @Test
    void theDispatcherNeedsOnlyTheFirstReleasesRightsAndItsLogHoldsNoSecret() throws Exception {
        Cluster asAdmin = cluster("acl", settings("right-secret"));
        createFirstReleasesTopics(asAdmin);
        try (Admin admin = asAdmin.admin()) {
            grant(asAdmin, firstReleasesRights("acl"));
            Map<String, String> settings = dispatcherSettings();
            try (Jar run = Jar.start(
                            "run",
                            "--prefix=acl",
                            "--kafka-config=" + file(settings),
                            "--data-dir=" + folder.resolve("run"),
                            "--http-port=0",
                            "--log-level=debug",
                            "--log-format=json")
                    .awaitReady()) {
                Kafka.send(
                        asAdmin,
                        "acl.line-events",
                        null,
                        "{\"line\":\"l\",\"type\":\"configure\",\"settings\":{\"wipLimit\":99}}");
                Kafka.send(asAdmin, "acl.orders", null, "{\"line\":\"l\",\"period\":\"p\",\"counts\":{\"A\":3}}");
                assertThat(Kafka.read(asAdmin, "acl.feed", 3)).hasSize(3);
                for (String line : run.err()) {
                    assertThat(new ObjectMapper().readTree(line).get("level"))
                            .as(line)
                            .isNotNull();
                }

                assertThat(run.err())
                        .filteredOn(line -> line.contains("were not checked"))
                        .singleElement()
                        .asString()
                        .contains("the settings of the topics", "DescribeConfigs");

                assertThat(Kafka.read(asAdmin, "acl.rejected", 0)).isEmpty();
                assertThat(run.err())
                        .filteredOn(line -> line.contains("running without optional topics"))
                        .singleElement()
                        .asString()
                        .contains("acl.lines (this user may not describe it)", "acl.schedule (");
                Kafka.send(
                        asAdmin,
                        "acl.line-events",
                        null,
                        "{\"line\":\"l\",\"type\":\"configure\",\"settings\":{\"frozenUnits\":5}}");
                assertThat(Kafka.read(asAdmin, "acl.rejected", 1))
                        .singleElement()
                        .asString()
                        .contains("missing-topic");
                // A dispatcher that can no longer write must exit, so that it does not appear healthy.
                admin.deleteAcls(List.of(right(ResourceType.TOPIC, "acl.feed", PatternType.LITERAL, AclOperation.WRITE)
                                .toFilter()))
                        .all()
                        .get();
                for (int period = 0; period < 3; period++) {
                    Kafka.send(
                            asAdmin,
                            "acl.orders",
                            null,
                            "{\"line\":\"l\",\"period\":" + period + ",\"counts\":{\"A\":3}}");
                }
                assertThat(run.awaitExit()).isOne();
                assertThat(run.err())
                        .anyMatch(line -> line.contains("the dispatcher stopped: this user lacks the right"))
                        .noneMatch(line -> line.contains("right-secret") || line.contains("for-tests"));
            }
        }
    }

    @Test
    void anOptionalTopicIsUsedOnlyWhileItExistsAndMayBeWrittenTo() throws Exception {
        Cluster asAdmin = cluster("more", settings("right-secret"));
        Map<String, String> settings = dispatcherSettings();
        // After the failed write, the lines wait until Kafka has aborted that transaction.
        settings.put("producer.transaction.timeout.ms", "5000");
        Cluster asDispatcher = cluster("more", settings);
        createFirstReleasesTopics(asAdmin);
        AclBinding write = right(ResourceType.TOPIC, "more.lines", PatternType.LITERAL, AclOperation.WRITE);
        grant(asAdmin, firstReleasesRights("more"));
        grant(asAdmin, List.of(right(ResourceType.TOPIC, "more.lines", PatternType.LITERAL, AclOperation.READ)));
        assertThat(TopicSetup.createMissing(asDispatcher, 1).has(Topics::lines))
                .as("without Create")
                .isFalse();

        grant(asAdmin, List.of(right(ResourceType.TOPIC, "more.lines", PatternType.LITERAL, AclOperation.CREATE)));
        assertThat(TopicSetup.createMissing(asDispatcher, 1).has(Topics::lines))
                .as("without Write")
                .isFalse();
        assertThat(TestTopics.ownSettings(asAdmin, "more.lines")).containsEntry("cleanup.policy", "compact");

        grant(asAdmin, List.of(write));
        OptionalTopics optional = TopicSetup.createMissing(asDispatcher, 1);
        List<Failure> deaths = new CopyOnWriteArrayList<>();
        Dispatcher dispatcher = Dispatcher.start(
                asDispatcher, optional, folder.resolve("more"), InstantSource.system(), new Board(), deaths::add);
        try (dispatcher) {
            Kafka.send(
                    asAdmin,
                    "more.orders",
                    null,
                    "{\"line\":\"l\",\"period\":\"p\",\"counts\":{\"A\":3},\"wipLimit\":2}");
            assertThat(Kafka.read(asAdmin, "more.feed", 2)).hasSize(2);
            assertThat(Kafka.read(asAdmin, "more.lines", 1)).isNotEmpty();

            asAdmin.administer("cannot withdraw the right", admin -> {
                admin.deleteAcls(List.of(write.toFilter())).all().get();
                await().atMost(Jar.TEST_TIMEOUT)
                        .until(() -> admin.describeAcls(write.toFilter())
                                .values()
                                .get()
                                .isEmpty());
            });
            Kafka.send(asAdmin, "more.orders", null, "{\"line\":\"l\",\"period\":\"p\",\"counts\":{\"A\":3}}");
            assertThat(Kafka.read(asAdmin, "more.feed", 3)).hasSize(3);
            assertThat(optional.has(Topics::lines)).isFalse();
        }
        assertThat(deaths).isEmpty();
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

    private static Map<String, String> dispatcherSettings() {
        Map<String, String> settings = settings("right-secret");
        settings.put("sasl.jaas.config", LOGIN.replace("plant", "dispatcher").formatted("right-secret", ""));
        return settings;
    }

    private static Cluster cluster(String prefix, Map<String, String> settings) {
        return new Cluster(broker.bootstrapServers(), new KafkaSettings(settings), new Topics(prefix));
    }

    private static void createFirstReleasesTopics(Cluster cluster) {
        String prefix = cluster.topics().prefix();
        for (String topic : List.of(".orders", ".line-events", ".feed", ".rejected", ".inbox", ".receipts")) {
            TestTopics.create(cluster, prefix + topic, 1, Map.of());
        }
        for (String topic : List.of(".monitor", "-lines-changelog")) {
            TestTopics.create(cluster, prefix + topic, 1, Map.of("cleanup.policy", "compact"));
        }
    }

    /** The rights that the first release's manual lists for the dispatcher, where no topic is missing. */
    private static List<AclBinding> firstReleasesRights(String prefix) {
        List<AclBinding> rights = new ArrayList<>();
        for (String topic : List.of(".orders", ".line-events", ".inbox", ".monitor", ".rejected", "-lines-changelog")) {
            rights.add(right(ResourceType.TOPIC, prefix + topic, PatternType.LITERAL, AclOperation.READ));
        }
        for (String topic : List.of(".feed", ".receipts", ".inbox", ".monitor", ".rejected", "-lines-changelog")) {
            rights.add(right(ResourceType.TOPIC, prefix + topic, PatternType.LITERAL, AclOperation.WRITE));
        }
        rights.add(right(ResourceType.GROUP, prefix, PatternType.LITERAL, AclOperation.READ));
        rights.add(right(ResourceType.TRANSACTIONAL_ID, prefix + "-", PatternType.PREFIXED, AclOperation.WRITE));
        return rights;
    }

    /** Returns once the broker applies the rights. */
    private static void grant(Cluster asAdmin, List<AclBinding> rights) {
        asAdmin.administer("cannot grant the rights", admin -> {
            admin.createAcls(rights).all().get();
            await().atMost(Jar.TEST_TIMEOUT)
                    .until(() -> admin.describeAcls(AclBindingFilter.ANY)
                            .values()
                            .get()
                            .containsAll(rights));
        });
    }

    private static AclBinding right(ResourceType type, String name, PatternType pattern, AclOperation operation) {
        return new AclBinding(
                new ResourcePattern(type, name, pattern),
                new AccessControlEntry("User:dispatcher", "*", operation, AclPermissionType.ALLOW));
    }

    private static Jar tail(Map<String, String> settings) throws Exception {
        return Jar.start(
                "tail",
                "feed",
                "--no-follow",
                "--json",
                "--kafka-config",
                file(settings).toString());
    }

    private static Path file(Map<String, String> settings) throws Exception {
        Path file = Files.createTempFile(folder, "client", ".properties");
        Properties properties = new Properties();
        properties.putAll(settings);
        try (Writer writer = Files.newBufferedWriter(file)) {
            properties.store(writer, null);
        }
        return file;
    }

    private static String store() {
        return folder.resolve("keys.p12").toString();
    }
}

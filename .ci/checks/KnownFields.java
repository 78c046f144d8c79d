import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.KubernetesResource;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.kafka.storage.internals.log.LogConfig;

/** Fails on a field that Fabric8's model of Kubernetes does not have, or a topic setting that Kafka does not. */
@SuppressWarnings("DefaultPackage") // A single file, to be run as it is.
final class KnownFields {
    /** From Strimzi's reference of KafkaTopicSpec. Its own schema is not at hand. */
    private static final List<String> TOPIC_FIELDS = List.of("topicName", "partitions", "replicas", "config");

    private final List<String> unknown = new ArrayList<>();

    public static void main(String[] files) throws Exception {
        KnownFields check = new KnownFields();
        KubernetesSerialization yaml = new KubernetesSerialization();
        for (String file : files) {
            for (String document : Files.readString(Path.of(file)).split("(?m)^---$", -1)) {
                check.visit(file + ": ", yaml.unmarshal(document, KubernetesResource.class));
            }
        }
        check.unknown.forEach(field -> System.err.println(field + " is unknown"));
        System.exit(check.unknown.isEmpty() ? 0 : 1);
    }

    private void visit(String where, Object value) throws IllegalAccessException {
        if (value instanceof GenericKubernetesResource topic) {
            Map<String, Object> spec = topic.get("spec");
            Map<String, Object> config = topic.get("spec", "config");
            String type = topic.getApiVersion() + "/" + topic.getKind();
            allow(where, List.of(type), List.of("kafka.strimzi.io/v1/KafkaTopic"));
            allow(where, topic.getAdditionalProperties().keySet(), List.of("spec"));
            allow(where + "spec.", spec.keySet(), TOPIC_FIELDS);
            allow(where + "spec.config.", config.keySet(), LogConfig.configNames());
            visit(where + "metadata.", topic.getMetadata());
        } else if (value instanceof List<?> list) {
            for (Object element : list) {
                visit(where, element);
            }
        } else if (value instanceof KubernetesResource) {
            for (Field field : value.getClass().getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers())) {
                    continue;
                }
                field.setAccessible(true);
                // Fabric8 keeps there whatever it has no field for.
                if (field.getName().equals("additionalProperties") && field.get(value) instanceof Map<?, ?> rest) {
                    allow(where, rest.keySet(), List.of());
                } else {
                    visit(where + field.getName() + ".", field.get(value));
                }
            }
        }
    }

    private void allow(String where, Collection<?> found, Collection<String> known) {
        found.stream().filter(name -> !known.contains(name)).forEach(name -> unknown.add(where + name));
    }
}

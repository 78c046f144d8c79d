package io.evenfeed.model.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.cycle.Counts;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Programs that were written against the first release's cycle, sequencing and simulation packages keep working. */
class ReleasedApiTest {
    private static final List<String> PACKAGES = List.of(
            "io.evenfeed.model.cycle",
            "io.evenfeed.model.rules",
            "io.evenfeed.model.rules.plan",
            "io.evenfeed.model.sequencing",
            "io.evenfeed.model.simulation");

    private static ApiChanges changes;

    @BeforeAll
    static void compareWithTheRecording() throws Exception {
        changes = new ApiChanges(read("api.txt"), currentSignatures());
    }

    @Test
    void noReleasedSignatureIsRemovedOrChanged() {
        assertThat(changes.before()).isNotEmpty();
        assertThat(changes.removed())
                .as("released signatures that are gone; restore them")
                .isEmpty();
    }

    @Test
    void everyAdditionIsListed() throws IOException {
        assertThat(changes.added())
                .as("new signatures; make them package-private, or list them in api-additions.txt")
                .containsExactlyInAnyOrderElementsOf(read("api-additions.txt"));
    }

    @Test
    void noReleasedTypeThatOthersCanImplementGainsAnAbstractMethod() {
        assertThat(changes.missingFromImplementations())
                .as("methods that existing implementations lack; give them a default")
                .isEmpty();
    }

    private static List<String> currentSignatures() throws IOException, URISyntaxException, ClassNotFoundException {
        Path classes = Path.of(
                Counts.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> signatures = new ArrayList<>();
        for (String name : PACKAGES) {
            try (Stream<Path> files = Files.list(classes.resolve(name.replace('.', '/')))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String simpleName = file.getFileName().toString().replace(".class", "");
                    signatures.addAll(Signatures.of(Class.forName(name + "." + simpleName)));
                }
            }
        }
        return signatures.stream().sorted().toList();
    }

    private static List<String> read(String file) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/released", file)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }
}

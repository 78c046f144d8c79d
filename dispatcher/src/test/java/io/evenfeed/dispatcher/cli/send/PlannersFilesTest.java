package io.evenfeed.dispatcher.cli.send;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.dispatcher.cli.Printed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlannersFilesTest {
    private static final Path FILES = Path.of("src/test/resources/planners");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    private Path folder;

    static List<String> cases() throws IOException {
        return Files.readAllLines(FILES.resolve("cases.jsonl"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aFileGivesTheRightOrdersOrNamesTheWayOut(String line) throws IOException {
        JsonNode given = JSON.readTree(line);
        List<String> flags = new ArrayList<>(List.of(
                "--dry-run", "--json", FILES.resolve(given.get("file").asText()).toString()));
        given.get("flags").forEach(flag -> flags.add(flag.asText()));

        Printed printed = Printed.by("submit", flags);

        if (printed.status() == 0) {
            assertThat(countsIn(printed)).isEqualTo(given.get("counts"));
        } else {
            assertThat(given.get("mayRefuse").asBoolean()).as(printed.err()).isTrue();
            assertThat(printed.status()).isEqualTo(2);
            assertThat(printed.out()).isEmpty();
            assertThat(printed.err()).containsPattern("row \\d.* --\\w+");
        }
    }

    @Test
    void aProfileKeepsTheOptionsAndAFlagGoesOverIt() throws IOException {
        String file = write("plan.txt", "Ding\tZahl\tStatus\nA\t1.000\tOpen\nB\t2\tDone\n");
        String profile = folder.resolve("plant.json").toString();

        Printed first = submit(
                file,
                "--column=product=Ding",
                "--column=quantity=Zahl",
                "--where=Status=Open",
                "--decimal=comma",
                "--separator=tab",
                "--no-totals",
                "--write-profile=" + profile);

        assertThat(countsIn(first)).hasToString("[{\"A\":1000}]");
        assertThat(JSON.readTree(Path.of(profile).toFile()))
                .isEqualTo(JSON.readTree("{\"column\":[\"product=Ding\",\"quantity=Zahl\"],\"where\":[\"Status=Open\"],"
                        + "\"decimal\":\"comma\",\"separator\":\"tab\",\"no-totals\":true}"));
        assertThat(submit(file, "--profile=" + profile).out()).isEqualTo(first.out());
        assertThat(countsIn(submit(file, "--profile=" + profile, "--decimal=point", "--where=Status=Done")))
                .hasToString("[{\"A\":1,\"B\":2}]");
    }

    @Test
    void aFaultyProfileIsRefusedAndNoOtherFileIsReplaced() throws IOException {
        String file = write("plan.csv", "product,quantity\nA,1\n");

        submit(file, "--profile=" + write("a", "{\"wher\": [\"A=1\"]}")).assertRefused("wher is no option for reading");
        submit(file, "--profile=" + write("b", "{\"hidden\": \"maybe\"}")).assertRefused("maybe");
        submit(file, "--profile=" + file).assertRefused("it is not one JSON object");
        assertThat(submit(file, "--write-profile=" + file).err()).contains("exists and is no profile");
        assertThat(Path.of(file)).hasContent("product,quantity\nA,1\n");
        Printed.by("submit", file, "--write-profile=" + folder.resolve("c")).assertRefused("give a file and --dry-run");
    }

    private static Printed submit(String... arguments) {
        List<String> all = new ArrayList<>(List.of("--dry-run", "--json", "--line=l", "--period=p"));
        all.addAll(List.of(arguments));
        return Printed.by("submit", all);
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static ArrayNode countsIn(Printed printed) throws IOException {
        ArrayNode all = JSON.createArrayNode();
        for (String line : printed.out().lines().toList()) {
            JsonNode order = JSON.readTree(line);
            ObjectNode counts = order.withObjectProperty("counts");
            for (JsonNode item : order.path("workOrders")) {
                String product = item.get("product").asText();
                counts.put(
                        product,
                        counts.path(product).asInt() + item.get("quantity").asInt());
            }
            all.add(counts);
        }
        return all;
    }
}

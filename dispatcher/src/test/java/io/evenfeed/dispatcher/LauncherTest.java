package io.evenfeed.dispatcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.dispatcher.testing.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script {@code evenfeed}, in a checkout whose {@code mvn} and {@code java} only say that they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String BUILDS = "evenfeed: building dispatcher/target/evenfeed.jar\n";

    private record Result(int status, String out, String err) {}

    private Path root;

    @BeforeEach
    void checkOut(@TempDir Path folder) throws IOException {
        root = Files.createDirectory(folder.resolve("a checkout")).toRealPath();
        for (String module : List.of("model", "client", "files", "dispatcher")) {
            Files.createDirectories(root.resolve(module + "/src/main"));
            Files.createFile(root.resolve(module + "/pom.xml"));
        }
        Files.createFile(root.resolve("pom.xml"));
        Files.createDirectory(root.resolve("bin"));
        Files.copy(Path.of("../evenfeed"), root.resolve("evenfeed"));
        script("mvn", "touch dispatcher/target/evenfeed.jar");
        script("java", "printf '[%s]' \"$@\"; exit 3");
    }

    @Test
    void itBuildsOnlyWhenASourceHasChangedAndPassesArgumentsAndStatusOn() throws Exception {
        Path jar = root.resolve("dispatcher/target/evenfeed.jar");
        assertThat(launch("plan", "a b=1", "*"))
                .isEqualTo(new Result(
                        3,
                        "[" + Jar.ALLOW_UNSAFE + "][-XX:CompileThresholdScaling=5][-XX:-UsePerfData]"
                                + "[-Dsun.reflect.inflationThreshold=1000][-cp][" + jar
                                + "][io.evenfeed.dispatcher.cli.Main][plan][a b=1][*]",
                        BUILDS));
        assertThat(launch("plan").err()).isEmpty();

        Files.setLastModifiedTime(jar, FileTime.from(Instant.EPOCH));
        assertThat(launch("plan").err()).isEqualTo(BUILDS);
    }

    @Test
    void aFailedBuildIsShownAndWhatItLeftIsNeverRun() throws Exception {
        script("mvn", "touch dispatcher/target/evenfeed.jar; echo no such symbol; exit 1");
        Result failed = new Result(1, "", BUILDS + "no such symbol\nevenfeed: the build failed\n");
        assertThat(launch("plan")).isEqualTo(failed);
        assertThat(launch("plan")).isEqualTo(failed);
    }

    @Test
    void theClassArchiveIsWrittenOnceForEachJarAndJava() throws Exception {
        script("java", """
                case $1 in
                  -XX:+UnlockDiagnosticVMOptions) touch "${4#*=}" ;;
                  -Xshare:dump) echo classes >"${3#*=}"; echo dump >>"$JAVA_HOME/dumps" ;;
                  *) printf '[%s]' "$@" ;;
                esac""");
        assertThat(launch("run").out()).startsWith("[" + Jar.ALLOW_UNSAFE + "][-XX:SharedArchiveFile=" + root);
        launch("run");
        assertThat(root.resolve("dumps")).content().hasLineCount(1);

        FileTime later = FileTime.from(Instant.now().plusSeconds(60));
        Files.setLastModifiedTime(root.resolve("dispatcher/target/evenfeed.jar"), later);
        launch("run");
        assertThat(root.resolve("dumps")).content().hasLineCount(2);

        // A package manager can install a newer Java whose files are older than the archive.
        Files.setLastModifiedTime(root.resolve("bin/java"), FileTime.from(Instant.EPOCH));
        launch("run");
        assertThat(root.resolve("dumps")).content().hasLineCount(3);
    }

    @Test
    void aJavaThatCannotWriteAnArchiveIsAskedOnlyOnce() throws Exception {
        script("java", """
                case $1 in
                  -XX:+UnlockDiagnosticVMOptions) touch "${4#*=}" ;;
                  -Xshare:dump) echo partial >"${3#*=}"; echo dump | tee -a "$JAVA_HOME/dumps" >&2; exit 1 ;;
                  *) printf '[%s]' "$@" ;;
                esac""");
        assertThat(launch("run")).isEqualTo(new Result(0, runWithoutArchive(), BUILDS));
        assertThat(launch("run")).isEqualTo(new Result(0, runWithoutArchive(), ""));
        assertThat(root.resolve("dumps")).content().hasLineCount(1);
    }

    @Test
    void theCommandRunsWhenTheArchiveHasNoFolder() throws Exception {
        Files.createFile(
                Files.createDirectories(root.resolve("dispatcher/target")).resolve("class-data"));
        assertThat(launch("run")).isEqualTo(new Result(3, runWithoutArchive(), BUILDS));
    }

    private String runWithoutArchive() {
        return "[" + Jar.ALLOW_UNSAFE + "][-jar][" + root.resolve("dispatcher/target/evenfeed.jar") + "][run]";
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(root.resolve("bin/" + name), "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Result launch(String... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("sh", root.resolve("evenfeed").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().merge("PATH", root + "/bin", (path, bin) -> bin + ":" + path);
        builder.environment().put("JAVA_HOME", root.toString());
        builder.environment().remove("JAVA_OPTS");
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), out, err);
    }
}

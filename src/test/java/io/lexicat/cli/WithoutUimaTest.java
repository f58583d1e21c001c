package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A text format needs no CAS, and so starts without the time that UIMA takes. */
class WithoutUimaTest {
  @ParameterizedTest
  @ValueSource(strings = {"parse", "extract", "tag"})
  void aCommandRunsWithoutUimaOnTheClassPath(String command, @TempDir Path folder)
      throws Exception {
    String path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.matches(".*[/\\\\](uima|dkpro)[^/\\\\]*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(path).isNotEqualTo(System.getProperty("java.class.path"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String text =
        Files.writeString(folder.resolve("a.txt"), "The clerk lost two reports.").toString();

    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                path,
                Main.class.getName(),
                command,
                text,
                "--model",
                "fast",
                "--to",
                "json")
            .redirectErrorStream(true)
            .start();

    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).contains("\"text\":\"The clerk lost two reports.\"");
  }
}

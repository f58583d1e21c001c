package io.lexicat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher in a small checkout, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final FileTime FUTURE = FileTime.from(Instant.parse("2100-01-01T00:00:00Z"));

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    script(checkout.resolve("bin/lexicat"), Files.readString(Path.of("bin/lexicat")));
    Files.writeString(checkout.resolve("pom.xml"), "first");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/bin/lexicat"));
    script(
        folder.resolve("tools/mvn"),
        """
        #!/bin/sh
        echo "noise from the build"
        grep -q broken pom.xml && exit 1
        echo built >>builds
        sleep 1
        mkdir -p target/launcher/build && touch target/launcher/build/lexicat.jar
        """);
    script(folder.resolve("jdk/bin/java"), "#!/bin/sh\ncat\nprintf '[%s]' \"$@\"\n");
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Run shell(String command) throws IOException, InterruptedException {
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    builder.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    Process process = builder.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  @Test
  void theFirstRunBuildsAndPassesOnItsInputOptionsAndArguments() throws Exception {
    assertThat(shell("echo text | JAVA_OPTS='-Xmx1g *' ./link parse 'a b'").success())
        .startsWith("text\n")
        .doesNotContain("noise")
        .endsWith(
            "[-Xmx1g][*][-cp][%s/target/launcher/lexicat.jar][io.lexicat.cli.Main][parse][a b]"
                .formatted(checkout.toRealPath()));
  }

  @Test
  void twoLaunchersInAPipeBuildOnce() throws Exception {
    assertThat(shell("./link tag | ./link parse").success()).contains("[tag]", "[parse]");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void onlyAChangeOfContentsBuildsAgain() throws Exception {
    Path pom = checkout.resolve("pom.xml");
    shell("./link").success();
    Files.setLastModifiedTime(pom, FUTURE);
    assertThat(shell("./link").err()).isEmpty();
    Files.setLastModifiedTime(Files.writeString(pom, "second"), FUTURE);
    shell("./link").success();
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void theLockOfAKilledBuildIsTakenOver() throws Exception {
    Files.createDirectories(checkout.resolve("target/launcher"));
    shell("sh -c 'ln -s $$ \"my checkout/target/launcher/lock\"'; ./link").success();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNothing() throws Exception {
    Files.writeString(checkout.resolve("pom.xml"), "broken");
    Run run = shell("./link");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("noise from the build", "the build failed");
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    assertThat(shell("JAVA_HOME=$PWD/none ./link").failure(1)).contains("none/bin/java");
  }
}

package io.lexicat.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.base.Progress;
import io.lexicat.batch.input.Inputs;
import io.lexicat.batch.input.Reading;
import io.lexicat.batch.input.SourceDocument;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.batch.job.Annotating;
import io.lexicat.batch.job.DocumentParts;
import io.lexicat.batch.job.SentenceJob;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.document.Engine;
import io.lexicat.format.record.TextFields;
import io.lexicat.format.sentence.TokensWriter;
import io.lexicat.text.English;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a job that numbers lines, fails at the line "bad", and can be stopped anywhere. */
class RunnerTest {
  @TempDir Path folder;

  private final AtomicInteger worked = new AtomicInteger();

  private static final class Stop extends Error {
    private static final long serialVersionUID = 1L;
  }

  private final class Numbering implements Job<String> {
    private int left;

    Numbering(int parts) {
      left = parts;
    }

    @Override
    public String name() {
      return "numbering";
    }

    @Override
    public void cut(SourceDocument document, Consumer<Work<String>> parts) {
      document
          .source()
          .text(Limits.Whole.FILE)
          .text()
          .lines()
          .forEach(line -> parts.accept(new Work<>(() -> work(line), 1, line.length())));
    }

    private Result<String> work(String line) {
      worked.incrementAndGet();
      if (line.equals("bad")) {
        throw new LexicatException("a bad line");
      }
      return new Result<>(line, Tally.of(ParseStatus.FULL), List.of(), List.of());
    }

    @Override
    public Records<String> records(Target target) {
      return (line, before, out) -> {
        if (left-- == 0) {
          throw new Stop();
        }
        out.write(((before + 1) + line + " ").getBytes(StandardCharsets.UTF_8));
      };
    }
  }

  @BeforeEach
  void writeCorpus() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("1"), "a\nb\nc\n");
    Files.writeString(in.resolve("2"), "d\ne\nbad\nf\n");
    Files.writeString(in.resolve("3"), "g\nh\n");
  }

  private Runner.Outcome run(String output, int stopAfter, long settings) throws IOException {
    var outputs =
        new Outputs(
            new Inputs(
                List.of(folder.resolve("in")), InputStream.nullInputStream(), Optional.empty()),
            folder + "/" + output,
            "n",
            false,
            List.of());
    var options =
        new RunOptions(
            3,
            true,
            true,
            new Reading(Optional.empty(), SourceFormat.TEXT, TextFields.USUAL),
            () -> settings,
            Optional.empty(),
            Duration.ZERO);
    return new Runner<>(
            new Numbering(stopAfter),
            outputs,
            options,
            OutputStream.nullOutputStream(),
            message -> {})
        .run(Progress.SILENT);
  }

  @Test
  void aBadDocumentIsListedAndLeavesNothingInTheOutput() throws IOException {
    assertThat(run("all.n", -1, 0).tally()).isEqualTo(new Tally(3, 5, 0, 0, 1));
    assertThat(folder.resolve("all.n")).hasContent("1a 2b 3c 4g 5h ");
    assertThat(folder.resolve("all.n.failures")).content().endsWith("2\ta bad line\n");
    run("out/", -1, 0);
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("1.n", "3.n", "lexicat.failures", ".lexicat-done");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aRunThatIsStoppedAgainAndAgainEndsAsAnUnbrokenOneDoes(int parts) throws IOException {
    int stops = 0;
    while (catchThrowable(() -> run("all.n", parts, 0)) instanceof Stop) {
      assertThat(folder.resolve("all.n")).doesNotExist();
      assertThat(++stops).isLessThanOrEqualTo(7 / parts);
    }
    assertThat(stops).isPositive();
    assertThat(folder.resolve("all.n")).hasContent("1a 2b 3c 4g 5h ");
    assertThat(run("all.n", 0, 0).tally()).isEqualTo(new Tally(3, 5, 0, 0, 1));
    assertThat(folder.resolve("all.n.failures")).content().hasLineCount(1);
  }

  @Test
  void onlyWhatHasChangedIsMadeAgain() throws IOException {
    Files.writeString(folder.resolve("in/2"), "d\n");
    run("out/", -1, 0);
    worked.set(0);
    assertThat(run("out/", -1, 0).kept()).isEqualTo(3);
    assertThat(worked).hasValue(0);
    Files.writeString(folder.resolve("in/2"), "z\n");
    Files.writeString(folder.resolve("out/3.n"), "spoilt");
    assertThat(run("out/", -1, 0).stale()).isEqualTo(2);
    assertThat(folder.resolve("out/2.n")).hasContent("1z ");
    assertThat(folder.resolve("out/3.n")).hasContent("1g 2h ");
    assertThat(run("out/", -1, 1).stale()).isEqualTo(3);
  }

  @Test
  void aDraftOfAnotherInputIsNotContinued() throws IOException {
    assertThatThrownBy(() -> run("all.n", 2, 0)).isInstanceOf(Stop.class);
    Files.writeString(folder.resolve("in/1"), "x\n");
    run("all.n", -1, 0);
    assertThat(folder.resolve("all.n")).hasContent("1x 2g 3h ");
  }

  @Test
  void progressMovesInsideOneFile() throws Exception {
    Path file = Files.writeString(folder.resolve("a.txt"), "The clerk left. ".repeat(1000));
    List<Long> steps = new ArrayList<>();
    Progress progress =
        (name, total) ->
            new Progress.Task() {
              @Override
              public void step(long count) {
                steps.add(count);
              }

              @Override
              public void note(String state) {}

              @Override
              public void close() {}
            };
    var task = new Annotating(English.LANGUAGE, "ccg", false);
    var parts = new DocumentParts(task, DocumentParts.Size.SENTENCES);
    var inputs = new Inputs(List.of(file), InputStream.nullInputStream(), Optional.empty());
    var reading = new Reading(Optional.empty(), SourceFormat.TEXT, TextFields.USUAL);
    new Runner<>(
            new SentenceJob(parts, Engine.of(), any -> Optional.empty(), TokensWriter::new),
            new Outputs(inputs, null, "tokens", false, List.of()),
            new RunOptions(1, false, true, reading, () -> 0, Optional.empty(), Duration.ZERO),
            OutputStream.nullOutputStream(),
            message -> {})
        .run(progress);
    assertThat(steps.stream().filter(step -> step > 0))
        .hasSizeGreaterThan(15)
        .allMatch(step -> step < 10);
  }
}

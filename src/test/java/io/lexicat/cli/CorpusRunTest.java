package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Limits;
import io.lexicat.tag.registry.Taggers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CorpusRunTest {
  @TempDir Path folder;

  private Path file(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }

  private Path file(String name, String text) throws IOException {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] gzip(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private static Run words(Object... more) {
    return Run.of(
        "",
        Stream.concat(Stream.of("run", "LexicatSegmenter", "--to", "tokens"), Stream.of(more))
            .toArray());
  }

  @Test
  void globsGzipAndJsonLinesAreRead() throws IOException {
    file("in/a.txt", "One.");
    file("in/b/c.txt.gz", gzip("Two."));
    file("in/b/d.jsonl.gz", gzip("{\"text\":\"Three.\"}\n\n{\"text\":\"Four.\"}"));
    assertThat(words(folder + "/in/**/*.txt*").success()).isEqualTo("One .\nTwo .\n");
    assertThat(words(folder + "/in/*.txt").success()).isEqualTo("One .\n");
    Run all = words(folder.resolve("in"));
    assertThat(all.success()).isEqualTo("One .\nTwo .\nThree .\nFour .\n");
    assertThat(all.err())
        .isEqualToIgnoringNewLines("4 documents, 4 sentences, 0 partial, 0 failures");
    assertThat(words(folder + "/in/*.pdf").failure(1)).contains("no file matches");
  }

  @Test
  void eachBadDocumentIsNamedAndTheRestGoOn() throws IOException {
    file("in/a.pdf", "%PDF-1.4");
    file("in/b.gz", Arrays.copyOf(gzip("Some words that are cut short."), 20));
    file(
        "in/c.jsonl",
        "{\"id\":\"x\",\"text\":\"One.\"}\n{broken\n{\"body\":1}\n{\"text\":\"Two.\"}\n");
    Run run =
        Run.of("", "tag", folder.resolve("in"), "--to", "xmi", "-o", folder.resolve("in/out"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("6 documents, 2 sentences, 0 partial, 4 failures");
    assertThat(folder.resolve("in/out/lexicat.failures"))
        .content()
        .containsSubsequence(
            "a PDF file",
            "cut short",
            "c.jsonl:2: malformed JSON",
            "c.jsonl:3: there is no string");
    assertThat(folder.resolve("in/out/c.jsonl/1.xmi")).content().contains("documentId=\"x\"");
    assertThat(
            Run.of(
                    "",
                    "tag",
                    folder.resolve("in"),
                    "--to",
                    "xmi",
                    "-o",
                    folder.resolve("in/out"),
                    "--resume")
                .err())
        .contains("6 documents", "2 outputs kept");
  }

  @Test
  void resumingNoticesAChangedOptionOrModel() throws IOException {
    Path model = Files.copy(Path.of("models/jacy.model"), folder.resolve("my.model"));
    Path input = file("a.txt", "one two");
    Function<Double, String> run =
        beta ->
            Run.of(
                    "",
                    "tag",
                    input,
                    "--model",
                    model,
                    "--beta",
                    beta,
                    "--resume",
                    "-o",
                    folder.resolve("a.out"))
                .err();
    assertThat(run.apply(1.0)).doesNotContain("kept");
    assertThat(run.apply(1.0)).contains("1 output kept");
    assertThat(run.apply(0.5)).contains("made again");
    Files.copy(Path.of("models/erg.model"), model, StandardCopyOption.REPLACE_EXISTING);
    assertThat(run.apply(0.5)).contains("made again");
    assertThat(Run.of("", "tag", input, "--model", model, "-o", model).failure(1))
        .contains("this is an input");
    assertThat(Run.of("a", "tag", "--resume", "-o", folder.resolve("b")).failure(2))
        .contains("input from files");
  }

  @Test
  void offsetsAndNumbersRunOnThroughALongFile() throws IOException {
    String paragraph = "Kim left." + " ".repeat(990) + "\n\n";
    String json =
        Run.of("", "tag", "--model", "pos", "--to", "json", file("a.txt", paragraph.repeat(700)))
            .success();
    assertThat(json.lines().toList().get(699))
        .contains("\"number\":700,", "\"begin\":" + 699 * paragraph.length() + ",");
  }

  @Test
  void aStatedEncodingOverrulesDetection() throws IOException {
    Path text = file("a.txt", "Łódź sleeps.".getBytes(Charset.forName("ISO-8859-2")));
    assertThat(words(text, "--encoding", "ISO-8859-2").success()).isEqualTo("Łódź sleeps .\n");
    assertThat(words(text, "--encoding", "UTF-8").failure(1)).contains("not valid UTF-8");
    Path columns = file("a.tsv", "犬\tn\n\n".getBytes(Charset.forName("Shift_JIS")));
    Run.of(
            "",
            "train",
            "supertagger",
            columns,
            "--method",
            "baseline",
            "--encoding",
            "Shift_JIS",
            "-o",
            folder.resolve("m"))
        .success();
    assertThat(Taggers.load(folder.resolve("m").toString()).seenWith("犬")).containsExactly("n");
  }

  @Test
  void aSentenceOrTokenPastItsLimitIsMarked() {
    String text =
        "a ".repeat(Limits.SENTENCE_TOKENS + 1)
            + "\n"
            + "b".repeat(Limits.TOKEN_CHARACTERS + 1)
            + "\nKim left\n";
    assertThat(
            Run.of(text, "parse", "--from", "tokens", "--to", "auto")
                .success()
                .lines()
                .filter(line -> line.startsWith("ID=")))
        .containsExactly("ID=1 SKIPPED", "ID=2 SKIPPED", "ID=3");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskStopsTheRun() {
    assertThat(Run.of("Kim left.", "parse", "-o", "/dev/full").failure(1))
        .contains("cannot write", "space");
  }

  @Test
  void aDocumentsXmiDoesNotDependOnThoseBeforeIt() throws IOException {
    file(
        "in/a.txt",
        "Who said that the reports, which Kim and Lee had written for us, were to be lost by noon? "
            .repeat(9));
    Path second = file("in/b.txt", "The clerk left.");
    Run.of(
            "",
            "parse",
            folder.resolve("in"),
            "--to",
            "xmi",
            "--threads",
            1,
            "-o",
            folder.resolve("out"))
        .success();
    assertThat(folder.resolve("out/b.txt.xmi"))
        .hasContent(Run.of("", "parse", second, "--to", "xmi").success());
  }
}

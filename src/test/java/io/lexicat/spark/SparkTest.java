package io.lexicat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.cli.Run;
import io.lexicat.format.io.Folders;
import io.lexicat.manual.Page;
import io.lexicat.manual.ReadersFolder;
import io.lexicat.uima.Probes;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spark in local mode. */
class SparkTest {
  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[2,2]")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.hadoop.fs.file.impl", Flaky.class.getName())
            .config("spark.hadoop.fs.file.impl.disable.cache", true)
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 1)
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static String run(int exit, Object... args) {
    var messages = new StringWriter();
    assertThat(
            Main.run(
                () -> spark,
                new PrintWriter(messages, true),
                Stream.of(args).map(Object::toString).toArray(String[]::new)))
        .as(messages.toString())
        .isEqualTo(exit);
    return messages.toString();
  }

  private void assertSameXmi(String pipeline, Path in, String format, int files) {
    Run.of("", "run", pipeline, in, "--from", format, "-o", folder.resolve("local"));
    assertThat(
            run(
                1,
                "run",
                pipeline,
                in,
                "--from",
                format,
                "--partitions",
                3,
                "-o",
                folder.resolve("spark")))
        .contains("1 failure");
    assertThat(
            Folders.files(List.of(folder.resolve("spark"))).stream()
                .filter(file -> !file.endsWith("lexicat.failures")))
        .hasSize(files)
        .allSatisfy(
            file ->
                assertThat(file)
                    .hasSameBinaryContentAs(
                        folder.resolve("local").resolve(folder.resolve("spark").relativize(file))));
  }

  @Test
  void textFilesGiveTheXmiOfALocalRun() throws IOException {
    Path in = Files.createDirectories(folder.resolve("in/my files")).getParent();
    Files.writeString(
        in.resolve("my files/a.txt"), "The clerk left. Café é.", StandardCharsets.UTF_16);
    Files.writeString(in.resolve("empty.txt"), "");
    Files.writeString(in.resolve("b.pdf"), "%PDF-1.4");
    assertSameXmi("EnglishParser", in, "text", 4);
    assertThat(folder.resolve("spark/lexicat.failures")).content().startsWith("b.pdf\t");
    assertThat(run(1, "run", "EnglishParser", in, "-o", in)).contains("this exists");
  }

  @ParameterizedTest
  @ValueSource(strings = {"EnglishStatements", "EnglishFast"})
  void jsonLinesAndTheNetworkGiveTheXmiOfALocalRun(String pipeline) throws IOException {
    assertSameXmi(
        pipeline,
        Files.writeString(
            folder.resolve("a.jsonl"),
            "{\"id\":7,\"text\":\"Kim left.\"}\n[]\n{\"text\":\"Lee came.\"}\n"),
        "jsonl",
        3);
  }

  @Test
  void aFailedRowOfParquetBecomesAnErrorRow() {
    spark
        .sql("select * from values ('a', 'Kim left.'), ('b', null) as t(id, text)")
        .write()
        .parquet(folder + "/in put");
    assertThat(
            run(
                1,
                "run",
                "EnglishStatements",
                folder + "/in put",
                "--from",
                "parquet",
                "--to",
                "parquet",
                "--partitions",
                2,
                "-o",
                folder + "/out"))
        .contains("2 documents, 1 sentence, 0 partial, 1 failure");
    List<Row> rows =
        spark
            .read()
            .parquet(folder + "/out")
            .orderBy("id")
            .selectExpr(
                "error",
                "get(sentences, 0).tokens[1].supertag",
                "get(sentences, 0).dependencies[0].argument",
                "get(sentences, 0).statements[0].predicate")
            .collectAsList();
    assertThat(rows.get(0).mkString(" ")).isEqualTo("null S[dcl]\\NP 0 leave");
    assertThat(rows.get(1).getString(0)).contains("text is null");
  }

  @Test
  void parseGivesWhatThePipelineGives() throws IOException {
    Path in = Files.createDirectory(folder.resolve("texts"));
    Files.writeString(in.resolve("a.txt"), "The clerk lost two reports. Kim left.");
    for (String to : List.of("parquet", "xmi")) {
      run(
          0,
          "parse",
          in,
          "--model",
          "fast",
          "--statements",
          "--to",
          to,
          "--partitions",
          1,
          "-o",
          folder.resolve(to));
    }
    run(
        0,
        "run",
        "EnglishStatements",
        in,
        "-P",
        "modelVariant=fast",
        "--to",
        "parquet",
        "--partitions",
        1,
        "-o",
        folder.resolve("run"));

    assertThat(spark.read().parquet(folder + "/parquet").toJSON().head())
        .isEqualTo(spark.read().parquet(folder + "/run").toJSON().head())
        .contains("\"predicate\":\"lose\"");
    assertThat(folder.resolve("xmi/a.txt.xmi")).content().contains("predicate=\"lose\"");
  }

  @Test
  void aGradientSummedOnSparkGivesTheLocalModel() throws IOException {
    String tree =
        "( (S (NP-SBJ (DT The) (NN clerk)) (VP (VBD lost) (NP (NP (DT a) (NN report)) (PP (IN of) (NP (NN note))))) (. .)) )\n";
    Path trees =
        Files.writeString(
            folder.resolve("trees"), (tree + tree.replace("clerk", "dog")).repeat(12));
    Run.of("", "train", "parser", trees, "-o", folder.resolve("local")).success();
    run(0, "train", "parser", trees, "-o", folder.resolve("spark"));
    assertThat(folder.resolve("spark")).hasSameBinaryContentAs(folder.resolve("local"));
  }

  @Test
  void theManualsCommandsWork() throws IOException {
    var files = new ReadersFolder(folder);
    List<Page.Command> commands = new Page(Path.of("docs/spark.md")).commands();
    assertThat(commands).isNotEmpty();
    for (Page.Command command : commands) {
      List<String> words = command.last();
      int mainClass = words.indexOf(Main.class.getName());
      // The jar follows the class, and the command's own arguments follow the jar.
      List<String> arguments = files.resolve(words.subList(mainClass + 2, words.size()));
      run(0, arguments.toArray());
      assertThat(Folders.files(List.of(Path.of(arguments.get(arguments.indexOf("-o") + 1)))))
          .anySatisfy(file -> assertThat(file).isNotEmptyFile());
    }
  }

  /**
   * A disk on which a file named "once" fails at its first read, and one named "always" at each.
   */
  public static final class Flaky extends RawLocalFileSystem {
    private static final AtomicBoolean FAILED = new AtomicBoolean();

    @Override
    public FSDataInputStream open(org.apache.hadoop.fs.Path file, int buffer) throws IOException {
      if (file.getName().equals("always")
          || (file.getName().equals("once") && !FAILED.getAndSet(true))) {
        throw new IOException("connection reset");
      }
      return super.open(file, buffer);
    }
  }

  @Test
  void aFailedReadIsTriedAgainBeforeItsDocumentFails() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("once"), "Hens lay.");
    Files.writeString(in.resolve("always"), "Cocks crow.");
    assertThat(run(1, "run", "EnglishParser", in, "-o", folder.resolve("out")))
        .contains("1 sentence", "1 failure");
    assertThat(folder.resolve("out/once.xmi")).exists();
    assertThat(folder.resolve("out/lexicat.failures"))
        .content()
        .contains("always", "connection reset");
  }

  @Test
  void aModelThatWasSentIsFoundByItsName() throws IOException {
    spark
        .sparkContext()
        .addFile(
            Files.copy(Path.of("models/parser.model"), folder.resolve("sent.model")).toString());
    Path in = Files.writeString(folder.resolve("a.html"), "<h1>Hens</h1>They lay.");
    assertThat(
            run(
                0,
                "run",
                "EnglishParser",
                in,
                "--from",
                "html",
                "-P",
                "parser/modelLocation=sent.model",
                "-o",
                folder.resolve("out")))
        .contains("2 sentences");
  }

  @Test
  void eachTaskCompletesItsCollection() throws IOException {
    Path descriptor =
        Files.writeString(
            folder.resolve("d.xml"), Probes.beforeParser(Probes.Keeper.class, "", ""));
    Path in = Files.writeString(folder.resolve("a.txt"), "Hens lay.");
    for (String to : List.of("xmi", "parquet")) {
      Probes.EVENTS.clear();
      run(0, "run", descriptor, in, "--to", to, "--partitions", 2, "-o", folder.resolve(to));
      assertThat(Probes.EVENTS).endsWith("flushed 9", "destroyed");
    }
  }

  @Test
  void extractWritesStatementsAndMergesThem() throws IOException {
    Path in = Files.createDirectory(folder.resolve("hens"));
    Files.writeString(in.resolve("a.txt"), "Hens eat corn. Nora Quist left. She sold the hens.");
    Files.writeString(in.resolve("b.txt"), "The hens eat corn. The hens do not eat corn.");
    run(
        0,
        "extract",
        in,
        "--model",
        "fast",
        "--merge",
        "--partitions",
        1,
        "-o",
        folder.resolve("tables"));

    assertThat(
            spark
                .read()
                .parquet(folder + "/tables/statements")
                .where("predicate = 'sell'")
                .toJSON()
                .head())
        .contains("\"sentence\":3", "\"agent_name\":\"Nora Quist\"");
    assertThat(
            spark
                .read()
                .parquet(folder + "/tables/merged")
                .where("predicate = 'eat'")
                .selectExpr("concat_ws(' ', negated, conflict, count, documents, size(evidence))")
                .collectAsList())
        .extracting(row -> row.getString(0))
        .containsExactlyInAnyOrder("false true 2 2 2", "true true 1 1 1");
  }
}

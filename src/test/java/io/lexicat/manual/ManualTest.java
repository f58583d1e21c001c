package io.lexicat.manual;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.lexicat.bench.Bench;
import io.lexicat.cli.Run;
import io.lexicat.cli.Serving;
import io.lexicat.format.io.Folders;
import io.lexicat.type.Supertags;
import io.lexicat.uima.LexicatSupertagger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual shows. */
class ManualTest {
  /**
   * SparkTest runs the first, test_training.py the next two, test_student.py the fourth, and the
   * last starts a fuzzer.
   */
  private static final Set<String> RUN_ELSEWHERE =
      Set.of("spark-submit", "pip", "lexicat-train", "lexicat-distill", "java");

  @TempDir Path folder;

  static List<Page> pages() {
    return Page.all();
  }

  static List<Page> pagesWithCommands() {
    return Page.all().stream().filter(page -> !page.commands().isEmpty()).toList();
  }

  /** A page's commands run in their order, so a later one may use an earlier one's output. */
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void everyCommandWorks(Page page) throws IOException {
    var files = new ReadersFolder(folder);
    for (Page.Command command : page.commands()) {
      List<String> arguments = command.last().subList(1, command.last().size());
      switch (command.program()) {
        case "bin/lexicat" -> {
          if (arguments.equals(List.of("serve"))) {
            try (Serving serving = Serving.with()) {
              assertThat(serving.client().get("/").text(200)).contains("Derivation");
            }
          } else {
            run(command, files);
          }
        }
        case "bench/run" ->
            assertThat(Bench.partNames()).containsAll(arguments.subList(1, arguments.size()));
        case "mvn" -> arguments.forEach(ManualTest::assertNamedTestExists);
        case "lexicat-train" ->
            Files.copy(
                Path.of("models/accurate.model"),
                folder.resolve(arguments.get(arguments.indexOf("-o") + 1)));
        default -> assertThat(RUN_ELSEWHERE).contains(command.program());
      }
    }
  }

  private static void run(Page.Command command, ReadersFolder files) {
    String text = "";
    List<String> arguments = List.of();
    for (List<String> words : command.piped()) {
      arguments = words.subList(1, words.size());
      switch (words.get(0)) {
        case "echo" -> text = arguments.get(0) + "\n";
        case "sed" -> {
          String[] parts = arguments.get(0).split("/", -1);
          text = text.replace(parts[1], parts[2]);
        }
        case "bin/lexicat" -> {
          arguments = files.resolve(arguments);
          Run run = Run.of(text, arguments.toArray());
          assertThat(run.exit()).as("%s: %s", words, run.err()).isZero();
          text = run.out();
        }
        default -> fail("%s is no program that this test knows", words.get(0));
      }
    }
    var result = assertThat(text).as(command.toString());
    if (command.shown().isPresent()) {
      assertThat(text.strip()).isEqualTo(command.shown().get().strip());
    } else if (arguments.contains("-o")) {
      assertThat(Folders.files(List.of(Path.of(arguments.get(arguments.indexOf("-o") + 1)))))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file).isNotEmptyFile());
    } else if (command.piped().size() > 1) {
      result.contains(command.piped().get(0).get(1).split(" ", -1)[1].replaceFirst("\\|.*", ""));
    } else if (arguments.get(0).equals("eval")) {
      result.containsPattern("\\d\\.\\d").doesNotContain("NaN");
    } else {
      result.isNotBlank();
    }
  }

  private static void assertNamedTestExists(String argument) {
    if (argument.startsWith("-Dtest=")) {
      String file = argument.substring("-Dtest=".length()) + ".java";
      assertThat(Folders.files(List.of(Path.of("src/test/java"))))
          .anyMatch(test -> test.endsWith(file), file);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void noCommandHidesOutsideAShellBlock(Page page) {
    assertThat(page.text()).doesNotContainPattern("(?m)^    (bin/|lexicat|mvn |bench/)");
  }

  /** CI builds the example project against the installed jar, and checks what it prints. */
  @ParameterizedTest
  @MethodSource("pages")
  void theJavaIsCodeThatRuns(Page page) throws IOException {
    var code = new StringBuilder();
    for (Path file :
        Folders.files(
            List.of(Path.of("example/src"), Path.of("src/test/java/io/lexicat/manual")))) {
      code.append(Files.readString(file));
    }
    assertThat(page.blocks("java"))
        .allSatisfy(block -> assertThat(code).containsIgnoringWhitespaces(block));
  }

  @Test
  void aTaggerOfYourOwnRunsInAPipeline() throws Exception {
    var files = new ReadersFolder(folder);
    run(new Page(Path.of("docs/own-tagger.md")).commands().get(0), files);
    String modelPath = folder.resolve("my.model").toString();
    JCas cas = JCasFactory.createText("Die Katze schläft.", "de");
    List<String> tags = new ArrayList<>();
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(BreakIteratorSegmenter.class),
        createEngineDescription(
            LexicatSupertagger.class, LexicatSupertagger.PARAM_MODEL_LOCATION, modelPath));
    for (Supertags word : cas.select(Supertags.class)) {
      tags.add(word.getCoveredText() + " " + word.getTags(0).getLabel());
    }
    assertThat(tags).containsExactly("Die ART", "Katze NN", "schläft VVFIN", ". $.");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Page page) {
    Pattern link = Pattern.compile("\\]\\(([^):#]*)(?:#([^)]+))?\\)");
    for (MatchResult found : link.matcher(page.text()).results().toList()) {
      Path target =
          found.group(1).isEmpty() ? page.file() : page.file().resolveSibling(found.group(1));
      assertThat(target).exists();
      if (found.group(2) != null) {
        assertThat(anchors(new Page(target))).as(found.group()).contains(found.group(2));
      }
    }
  }

  private static List<String> anchors(Page page) {
    return page.text()
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceAll("^#+ |[^\\p{L}\\d -]", "").replace(' ', '-'))
        .map(anchor -> anchor.toLowerCase(Locale.ROOT))
        .toList();
  }

  @Test
  void theCardHasTheRulesOfEveryPassOfTheConverter() {
    String card = new Page(Path.of("models/accurate.md")).text();
    assertThat(Folders.files(List.of(Path.of("src/main/java/io/lexicat/convert/clean"))))
        .map(file -> file.getFileName().toString().replace(".java", ""))
        .filteredOn(name -> !Set.of("Tags", "package-info").contains(name))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(card).contains("| `" + name + "` |"));
  }
}

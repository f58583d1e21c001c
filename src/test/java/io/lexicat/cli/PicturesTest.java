package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest {
  private static final String HOSTILE = "Kim typed <script>alert(1)</script> & \"</svg>\" 😀 東京 .";
  private static final String LONG =
      "The committee , which had met three times since the spring without reaching any decision on the budget , finally agreed on Tuesday that the new library should be built on the site of the old station , although several members still believe that the river will flood the basement every winter .";

  /** Counts the texts that overlap or leave their picture, and reports in the page's title. */
  private static final String PROBE =
      """
      <script>
      const sentences = document.querySelectorAll('.sentence');
      let faults = 0;
      for (const picture of [...sentences].slice(0, 3).flatMap(s => [...s.querySelectorAll('svg')])) {
        const frame = picture.getBoundingClientRect();
        const boxes = [...picture.querySelectorAll('text')].map(text => text.getBoundingClientRect());
        boxes.forEach((a, i) => {
          faults += a.width == 0 || a.left < frame.left || a.right > frame.right || a.bottom > frame.bottom + 1;
          faults += boxes.slice(0, i).some(b => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 2 && b.top < a.bottom - 2);
        });
      }
      document.title = [sentences.length, faults, document.scripts.length, document.documentElement.scrollWidth > innerWidth].join();
      </script>
      """;

  static boolean hasChromium() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "chromium")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "candc-xml", "jigg-xml"})
  void wordsStayTextInXml(String format) throws Exception {
    String xml =
        Run.of(HOSTILE + " a\u0001b", "parse", "--from", "tokens", "--to", format, "--nbest", 2)
            .success();
    var document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
    assertThat(document.getElementsByTagName("script").getLength()).isZero();
    assertThat(xml).contains("&lt;script&gt;alert(1)&lt;/script&gt;", "😀");
  }

  @Test
  void aPartialParseIsMarkedInEveryFormatAndKeepsItsNumber() {
    String input = "of|IN|PP/NP of|IN|PP/NP\nKim|NNP|NP left|VBD|S[dcl]\\NP\n";
    Function<String, String> as =
        format -> Run.of(input, "parse", "--from", "stagged", "--to", format).success();
    assertThat(as.apply("html")).containsOnlyOnce("class=\"status\">partial");
    assertThat(as.apply("svg")).contains("Sentence 1: PARTIAL", "Sentence 2<");
    assertThat(as.apply("prolog"))
        .doesNotContain("ccg(1")
        .contains(
            "ccg(2,\n ba(s:dcl,\n  t(np, 'Kim', 'Kim', 'NNP', 'O', 'O'),\n  t(s:dcl\\np, 'left', 'leave',");
    assertThat(as.apply("auto-extended"))
        .contains(" frag 0 2>", "ID=2\n(<T S[dcl] ba 1 2> (<L NP Kim Kim NNP O O NP>) ");
    assertThat(as.apply("conllu"))
        .contains(
            "# parse = partial",
            "1\tKim\tKim\tPROPN\tNNP\t_\t2\tnsubj\t2:dep:slot:i|2:nsubj\tCat=NP\n");
    assertThat(as.apply("jigg-xml"))
        .contains(
            "status=\"partial\"",
            "category=\"S[dcl=true]\" child=\"s2_ccg0_sp2 s2_ccg0_sp1\" rule=\"ba\"");
    assertThat(as.apply("candc-xml"))
        .contains("sentence=\"2\" id=\"1\" status=\"full\">\n<rule type=\"ba\" cat=\"S[dcl]\">");
  }

  @Test
  @EnabledIf("hasChromium")
  void inABrowserNothingOverlapsAndNoTextRuns(@TempDir Path folder) throws Exception {
    String page =
        Run.of(
                HOSTILE + "\n" + LONG + "\n" + "Kim left .\n".repeat(498),
                "parse",
                "--from",
                "tokens",
                "--to",
                "html")
            .success();
    Path file =
        Files.writeString(
            folder.resolve("a.html"),
            page.replaceFirst("<meta http-equiv[^>]*>", "").replace("</body>", PROBE + "</body>"));
    Process browser =
        new ProcessBuilder(
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1200,800",
                "--dump-dom",
                file.toUri().toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String shown = new String(browser.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    browser.waitFor();
    assertThat(shown.substring(shown.indexOf("<title>"), shown.indexOf("</title>")))
        .isEqualTo("<title>500,0,1,false");
  }
}

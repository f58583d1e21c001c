package io.lexicat.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.lexicat.serve.Commands;
import io.lexicat.serve.http.Client;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServeCommandTest {
  private static final String TEXT =
      "Zoë didn’t lose the <b>report</b>. The cook fed 😀 goats.\n\nKim left.\n";
  private static final String FORMS =
      "<forms><lf><node id='e' pred='sing' tense='past'><rel name='Arg0'><node id='x' pred='Zoë'/></rel></node></lf>"
          + "<lf><node id='x' pred='goat' num='pl'/></lf></forms>";
  private static final ServedCommands COMMANDS = new ServedCommands(List.of());
  private static final Serving SERVING = Serving.with();
  private static final Client CLIENT = SERVING.client();

  @AfterAll
  static void stop() {
    SERVING.close();
  }

  static Stream<Arguments> requests() {
    Stream<Arguments> formats =
        Commands.NAMES.stream()
            .flatMap(
                command ->
                    COMMANDS.formats(command).stream()
                        .map(
                            format ->
                                arguments(
                                    command,
                                    "to=" + format.name(),
                                    command.equals("realize")
                                        ? FORMS
                                        : command.equals("entail")
                                            ? "{\"premises\": \"A dog barked.\", \"hypothesis\": \"No dog barked.\"}"
                                            : TEXT)));
    return Stream.concat(
        formats,
        Stream.of(
            arguments("parse", "", TEXT),
            arguments("parse", "to=html", ""),
            arguments("parse", "model=fast&to=json&nbest=3&probabilities", TEXT),
            arguments("parse", "model=classic&to=xmi&layers=lean", TEXT),
            arguments("parse", "from=stagged&to=deps", "Kim|NNP|NP left|VBD|S[dcl]\\NP\n"),
            arguments("parse", "from=html&to=auto", "<h1>Goats</h1><p>They <i>sleep</i>.</p>"),
            arguments("extract", "", TEXT),
            arguments("extract", "predicate=feed&to=json", TEXT),
            arguments(
                "extract",
                "from=jsonl&text-field=t",
                "{\"id\":\"a\",\"t\":\"Kim left. Lee sang.\"}\n{\"t\":\"Goats eat.\"}\n"),
            arguments(
                "parse", "from=csv&to=conllu", "id,text\na,Kim left. Lee sang.\nb,Goats eat.\n"),
            arguments("realize", "nbest=2", FORMS),
            arguments("realize", "", "{\"pred\":\"sing\",\"tense\":\"fut\",\"Arg0\":\"Kim\"}")));
  }

  @ParameterizedTest
  @MethodSource("requests")
  void theReplyIsWhatTheCommandPrints(String command, String query, String input) {
    Stream<String> flags =
        Stream.of(query.split("&", -1)).filter(one -> !one.isEmpty()).map(one -> "--" + one);
    String printed = Run.of(input, Stream.concat(Stream.of(command), flags).toArray()).success();
    for (int time = 0; time < 2; time++) {
      assertThat(CLIENT.post("/" + command + "?" + query, input).text(200)).isEqualTo(printed);
    }
  }

  @Test
  void theMediaTypeChoosesTheFormatUnlessTheQueryDoes() {
    String json = "[{\"id\":\"a\",\"text\":\"Kim left.\"}]";
    assertThat(
            CLIENT
                .post("/extract", json, "Content-Type", "Application/JSON; charset=utf-8")
                .text(200))
        .isEqualTo(Run.of(json, "extract", "--from=json").success());
    assertThat(
            CLIENT
                .post("/extract?from=text", "Kim left.", "Content-Type", "application/json")
                .status())
        .isEqualTo(200);
    assertThat(
            CLIENT
                .post(
                    "/extract",
                    "id\ttext\nb7\tKim fed goats.\n",
                    "Content-Type",
                    "text/tab-separated-values")
                .text(200))
        .contains("\nb7,1,Kim,");
  }

  @Test
  void aFaultyRecordFailsAlone() {
    Client.Answer answer = CLIENT.post("/extract?from=json", "[\"Kim left.\",{\"text\":null}]");
    assertThat(answer.text(200)).contains("Kim left.");
    assertThat(answer.header("Lexicat-Failures")).containsExactly("1");
    assertThat(answer.header("Lexicat-Warning")).singleElement().asString().contains("record 2");
    assertThat(CLIENT.post("/extract?from=json", "[{\"text\":null}]").text(400))
        .contains("record 1");
  }

  @Test
  void aSkippedSentenceGivesAWarning() {
    assertThat(CLIENT.post("/parse?max-length=2", "Kim fed the goats.").header("Lexicat-Warning"))
        .singleElement()
        .asString()
        .contains("1 sentence skipped");
  }

  @Test
  void aRequestThatCannotFitIsRefusedBeforeItStarts() {
    assertThat(CLIENT.post("/parse?nbest=1000000", "Kim fed the goats. ".repeat(1000)).text(413))
        .contains("more memory");
  }

  @Test
  void requestsAtOnceDoNotMix() {
    List<String> texts = IntStream.range(2, 26).mapToObj(n -> "Kim fed " + n + " goats.").toList();
    String path = "/parse?model=fast&to=json";
    assertThat(texts.parallelStream().map(text -> CLIENT.post(path, text).text(200)).toList())
        .isEqualTo(texts.stream().map(text -> CLIENT.post(path, text).text(200)).toList());
  }

  /** A new option of a command fails this, until someone has seen that it names no file. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "parse|from view encoding text-field id-field keep-field to layers constituents nbest probabilities keep-beta unsure-below universal roles levels strategy roots max-length chart-limit beam forest-beam no-seen-rules no-normal-form no-repair verb-final supertag-scored",
        "extract|from view encoding text-field id-field keep-field to predicate entities both-sides facts-only merge min-confidence max-length probabilities unsure-below",
        "realize|to from encoding text-field id-field keep-field nbest word-share betas mode edge-limit time-limit beam reparse-beta"
      })
  void onlyOptionsThatNameNoFileAreOffered(String command, String names) {
    assertThat(COMMANDS.options(command))
        .map(Commands.Option::name)
        .containsExactlyInAnyOrder(names.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/parse?output=a.txt|no option 'output'",
        "/parse?pos-model=pos|no option 'pos-model'",
        "/realize?arpa=a.arpa|no option 'arpa'",
        "/realize?model=realizer|no option 'model'",
        "/parse?model=models/fast.model|choose among accurate, fast, classic",
        "/parse?nbset=2|nbest",
        "/parse?to=pdf|pdf",
        "/parse?to=@pom.xml|@pom.xml",
        "/parse?nbest=many|many",
        "/parse?nbest=0|parses",
        "/parse?chart-limit=3000001|up to 3000000",
        "/realize?edge-limit=400001|up to 400000",
        "/parse?probabilities=perhaps|true or false",
        "/parse?encoding=klingon|no encoding",
        "/parse?from=json|the body",
        "/parse?from=xmi|the body",
        "/parse?from=jsonl&to=xmi|one by one",
        "/realize|the body:1: this is neither XML nor JSON"
      })
  void wrongUsageIsNamed(String path, String cause) {
    assertThat(CLIENT.post(path, "Kim left.").text(400)).contains(cause).hasLineCount(1);
  }

  @Test
  void aBodyReachesNoFile(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "Zebras whisper.");
    String entity = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>";
    for (String from : List.of("jats", "xmi", "html")) {
      assertThat(
              CLIENT
                  .post(
                      "/parse?from=" + from, entity + "<article><body><p>&e;</p></body></article>")
                  .text())
          .doesNotContain("Zebras");
    }
    assertThat(CLIENT.post("/realize", entity + "<lf><node id='x' pred='a'/>&e;</lf>").text())
        .doesNotContain("Zebras");
  }

  @Test
  void anyEncodingGivesTheSameReply() {
    String text = "Zoë’s goat sleeps.";
    String path = "/parse?model=fast&to=tsv";
    String clean = CLIENT.post(path, text).text(200);
    assertThat(CLIENT.post(path, text.getBytes(UTF_16)).text(200)).isEqualTo(clean);
    assertThat(CLIENT.post(path, text.getBytes(Charset.forName("windows-1252"))).text(200))
        .isEqualTo(clean);
    byte[] chinese = text.getBytes(Charset.forName("GB18030"));
    assertThat(CLIENT.post(path, chinese, "Content-Type", "text/plain; charset=GB18030").text(200))
        .isEqualTo(clean);
    assertThat(CLIENT.post(path + "&encoding=GB18030", chinese).text(200)).isEqualTo(clean);
    assertThat(
            CLIENT
                .post(
                    path,
                    new byte[] {'a', (byte) 0xe9, 'b'},
                    "Content-Type",
                    "text/plain; charset=utf-8")
                .text(400))
        .contains("UTF-8");
    assertThat(CLIENT.post(path, text, "Content-Type", "text/plain; charset=klingon").status())
        .isEqualTo(415);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/parse?model=fast",
        "/parse?from=conllu",
        "/extract?from=csv",
        "/realize",
        "/entail",
        "/page/explore",
        "/page/read?name=a.html",
        "/page/table",
        "/inception/predict"
      })
  void damagedBodiesAreNoFaultOfTheServers(String path) {
    var random = new Random(path.hashCode());
    for (String sound :
        List.of(
            FORMS,
            "{\"text\":\"Kim left.\",\"fixed\":[{\"token\":0,\"category\":\"NP\"}]}",
            "text\n\"Kim left.\"\n")) {
      for (int i = 0; i < 8; i++) {
        byte[] body = sound.getBytes(UTF_8);
        body[random.nextInt(body.length)] = (byte) random.nextInt();
        assertThat(CLIENT.post(path, body).status()).isIn(200, 400);
      }
    }
  }

  @Test
  void theModelsAreThoseGivenAtTheStart() {
    try (Serving own = Serving.with("--model=models/fast.model", "--max-body=30000")) {
      assertThat(own.client().get("/health").text(200))
          .isEqualTo("{\"status\":\"ok\",\"models\":[\"fast\"]}\n");
      assertThat(own.client().post("/parse?to=json&probabilities", TEXT).text(200))
          .isEqualTo(CLIENT.post("/parse?to=json&probabilities&model=fast", TEXT).text(200));
      assertThat(own.client().post("/parse?model=accurate", TEXT).status()).isEqualTo(400);
      assertThat(own.client().post("/parse?to=xmi", "Kim fed the goats. ".repeat(300)).text(413))
          .contains("the reply would be");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--port=70000,2,--port",
    "--timeout=0,2,--timeout",
    "--token=a/b,2,a token",
    "--allow-origin=*,2,--allow-origin",
    "--model=none.model,1,none.model"
  })
  void aWrongStartIsNamed(String flag, int exit, String cause) {
    assertThat(Run.of("", "serve", flag).failure(exit)).contains(cause);
  }

  @Test
  void itListensOnTheLoopbackAddress() {
    assertThat(SERVING.server().address()).hasHost("127.0.0.1");
  }
}

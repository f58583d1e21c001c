package io.lexicat.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.TokenTagger;
import io.lexicat.base.Progress;
import io.lexicat.batch.Outputs;
import io.lexicat.batch.RunOptions;
import io.lexicat.batch.Runner;
import io.lexicat.batch.input.Inputs;
import io.lexicat.batch.input.Reading;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.batch.job.Annotating;
import io.lexicat.batch.job.CasRunner;
import io.lexicat.batch.job.DocumentParts;
import io.lexicat.batch.job.SentenceJob;
import io.lexicat.format.record.TextFields;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.text.English;
import io.lexicat.uima.cas.CasOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An ordered stage sees a whole document in order, however it is cut and wherever it runs. */
class EngineTest {
  private static final int SENTENCES = 700;

  /**
   * Gives each sentence's first word a lemma of its place and of the next sentence's second word.
   */
  private static final class Neighbours implements Stage {
    @Override
    public Signature signature() {
      return new Signature(Set.of(), Set.of(Layer.LEMMAS), List.of());
    }

    @Override
    public Pass begin() {
      return new Pass() {
        private AnalysedSentence held;
        private int seen;

        @Override
        public List<AnalysedSentence> next(AnalysedSentence sentence) {
          List<AnalysedSentence> finished = finish(sentence.words().get(1));
          held = sentence;
          seen++;
          return finished;
        }

        @Override
        public List<AnalysedSentence> end() {
          return finish("end");
        }

        private List<AnalysedSentence> finish(String next) {
          if (held == null) {
            return List.of();
          }
          List<AnalysedToken> tokens = new ArrayList<>(held.tokens());
          tokens.set(0, tokens.get(0).withLemma(Optional.of(seen + ">" + next)));
          return List.of(held.with(tokens));
        }
      };
    }
  }

  private static final Engine ENGINE =
      Engine.of(new PosStage(TokenTagger.load("pos", "pos"), 1), new Neighbours());

  private static final String TEXT =
      IntStream.rangeClosed(1, SENTENCES)
          .mapToObj(n -> "Goat " + n + " slept. ")
          .collect(Collectors.joining());

  private static final List<String> EXPECTED =
      IntStream.rangeClosed(1, SENTENCES)
          .mapToObj(n -> n + ">" + (n == SENTENCES ? "end" : n + 1))
          .toList();

  @Test
  void inPlainJava() {
    assertThat(ENGINE.parallel().stages()).hasSize(1);
    assertThat(ENGINE.run(new Document("a", English.LANGUAGE, TEXT, List.of())).sentences())
        .allMatch(sentence -> sentence.tokens().get(2).posTagged())
        .extracting(sentence -> sentence.tokens().get(0).lemmaOrWord())
        .isEqualTo(EXPECTED);
  }

  @Test
  void onACas() throws Exception {
    JCas cas = JCasFactory.createText(TEXT, "en");
    CasRunner.steps(ENGINE, English.LANGUAGE, true, CasOptions.USUAL).accept(cas);
    assertThat(cas.select(Token.class).map(Token::getLemmaValue).filter(Objects::nonNull))
        .isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void inACorpusRunEachDocumentStartsAfresh(int threads, @TempDir Path folder) throws IOException {
    List<Path> files =
        List.of(
            Files.writeString(folder.resolve("a"), TEXT),
            Files.writeString(folder.resolve("b"), TEXT));
    var parts =
        new DocumentParts(
            new Annotating(English.LANGUAGE, "pos", false), DocumentParts.Size.SENTENCES);
    SentenceWriter lemmas =
        (sentence, text) -> text.write(sentence.tokens().get(0).lemmaOrWord() + "\n");
    var reading = new Reading(Optional.empty(), SourceFormat.TEXT, TextFields.USUAL);
    var out = new ByteArrayOutputStream();

    new Runner<>(
            new SentenceJob(parts, ENGINE, any -> Optional.empty(), () -> lemmas),
            new Outputs(
                new Inputs(files, InputStream.nullInputStream(), Optional.empty()),
                null,
                "txt",
                false,
                List.of()),
            new RunOptions(threads, false, true, reading, () -> 0, Optional.empty(), Duration.ZERO),
            out,
            message -> {})
        .run(Progress.SILENT);

    assertThat(out.toString(UTF_8).lines())
        .isEqualTo(Stream.of(EXPECTED, EXPECTED).flatMap(List::stream).toList());
  }
}

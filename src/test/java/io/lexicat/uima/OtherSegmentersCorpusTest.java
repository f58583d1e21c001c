package io.lexicat.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.text.Span;
import io.lexicat.text.Spelling;
import io.lexicat.type.CcgParse;
import io.lexicat.type.Supertags;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scores the parser's categories on the tokens that a segmenter cuts as the treebank does. */
@EnabledIfSystemProperty(named = "lexicat.shared", matches = ".+")
class OtherSegmentersCorpusTest {
  private static final int EVERY = Integer.getInteger("lexicat.every", 6);

  private record Gold(String text, Map<Span, String> categories) {}

  private static Gold written(TaggedSentence sentence, boolean curly) {
    var text = new StringBuilder();
    Map<Span, String> categories = new HashMap<>();
    boolean opened = true;
    for (int i = 0; i < sentence.words().size(); i++) {
      String word = Spelling.plain(sentence.words().get(i));
      String pos = sentence.pos().get(i);
      text.append(
          opened
                  || word.matches("n't|'\\w{1,2}|[.,;:!?%)\\]]")
                  || pos.equals("''")
                  || pos.equals("POS")
              ? ""
              : " ");
      String shown =
          curly ? word.replace('\'', '’').replace('"', pos.equals("``") ? '“' : '”') : word;
      categories.put(
          new Span(text.length(), text.length() + shown.length()), sentence.supertags().get(i));
      text.append(shown);
      opened = pos.equals("``") || word.matches("[(\\[$]");
    }
    return new Gold(text.toString(), categories);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void supertagsAreWithinTwoPointsOfThoseBehindOurOwn(boolean curly) throws UIMAException {
    List<TaggedSentence> dev =
        TaggedSentence.withSupertags(
            TaggedCorpus.read(
                List.of(Path.of(System.getProperty("lexicat.shared"), "data/masc/dev")),
                Hyphens.JOINED,
                Progress.SILENT));
    List<Gold> sample =
        IntStream.range(0, dev.size() / EVERY)
            .mapToObj(i -> written(dev.get(i * EVERY), curly))
            .toList();
    double own = accuracy(OtherSegmenters.OWN, sample);
    assertThat(accuracy(OtherSegmenters.BREAK_ITERATOR, sample)).isGreaterThan(own - 2);
    assertThat(accuracy(OtherSegmenters.OPEN_NLP, sample)).isGreaterThan(own - 2);
  }

  private static double accuracy(OtherSegmenters segmenter, List<Gold> sample)
      throws UIMAException {
    AnalysisEngine[] stages = {
      segmenter.engine(),
      createEngine(LexicatPosTagger.class),
      createEngine(LexicatSupertagger.class),
      createEngine(LexicatParser.class)
    };
    JCas cas = Pipelines.text("");
    int right = 0;
    int all = 0;
    long full = 0;
    long sentences = 0;
    for (Gold gold : sample) {
      cas.reset();
      cas.setDocumentText(gold.text());
      cas.setDocumentLanguage("en");
      SimplePipeline.runPipeline(cas, stages);
      for (Supertags tags : cas.select(Supertags.class)) {
        String category = gold.categories().get(new Span(tags.getBegin(), tags.getEnd()));
        all += category == null ? 0 : 1;
        right += tags.getTags(0).getLabel().equals(category) ? 1 : 0;
      }
      full += cas.select(CcgParse.class).filter(parse -> parse.getStatus().equals("full")).count();
      sentences += cas.select(CcgParse.class).count();
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f%% of %d tokens, %.1f%% full parses%n",
        segmenter,
        100.0 * right / all,
        all,
        100.0 * full / sentences);
    assertThat((double) full).isGreaterThan(0.97 * sentences);
    return 100.0 * right / all;
  }
}

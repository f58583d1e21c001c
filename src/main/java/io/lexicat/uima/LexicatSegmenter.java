package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.text.Segmenter;
import io.lexicat.text.Span;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.Documents;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** Splits English text into sentences and Penn Treebank tokens. */
@ResourceMetaData(
    name = "Lexicat Segmenter",
    description =
        "Splits English text into sentences and Penn Treebank tokens. Given sentences, it adds"
            + " their tokens; given tokens, it adds the sentences.")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN})
public final class LexicatSegmenter extends JCasAnnotator_ImplBase {
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      mandatory = false,
      description = Languages.PARAMETER_DESCRIPTION)
  private @Nullable String language;

  public static final String PARAM_WRITE_SENTENCE = ComponentParameters.PARAM_WRITE_SENTENCE;

  @ConfigurationParameter(
      name = PARAM_WRITE_SENTENCE,
      defaultValue = "true",
      description = "Whether to add sentences.")
  private boolean writeSentence;

  public static final String PARAM_WRITE_TOKEN = ComponentParameters.PARAM_WRITE_TOKEN;

  @ConfigurationParameter(
      name = PARAM_WRITE_TOKEN,
      defaultValue = "true",
      description = "Whether to add tokens.")
  private boolean writeToken;

  public static final String PARAM_ZONE_TYPES = "zoneTypes";

  @ConfigurationParameter(
      name = PARAM_ZONE_TYPES,
      defaultValue = TypeNames.DIV,
      mandatory = false,
      description =
          "The types of the zones, such as headings and paragraphs. No new sentence or token crosses the edge of one.")
  private String @Nullable [] zoneTypes;

  public static final String PARAM_STRICT_ZONING = "strictZoning";

  @ConfigurationParameter(
      name = PARAM_STRICT_ZONING,
      defaultValue = "false",
      description = "Whether to leave out the text that lies in no zone.")
  private boolean strictZoning;

  @Override
  public void process(JCas cas) {
    String text = Documents.text(cas);
    List<CasSentence> given = CasSentence.all(cas);
    if (!given.isEmpty()) {
      // Sentences that overlap must not give the same words twice.
      int done = 0;
      for (CasSentence sentence : given) {
        Sentence marked = sentence.annotation();
        if (sentence.tokens().isEmpty() && marked.getEnd() > done) {
          var span = new Span(Math.max(done, marked.getBegin()), marked.getEnd());
          addTokens(cas, segmenterFor(cas).tokenize(text, span));
        }
        done = Math.max(done, marked.getEnd());
      }
      return;
    }
    boolean hasTokens = !cas.select(Token.class).isEmpty();
    for (Span zone : zones(cas)) {
      if (hasTokens) {
        List<Span> tokens =
            cas.select(Token.class)
                .startAt(zone.begin(), Integer.MAX_VALUE)
                .takeWhile(token -> token.getBegin() < zone.end())
                .filter(token -> token.getBegin() >= zone.begin())
                .map(token -> new Span(token.getBegin(), token.getEnd()))
                .toList();
        segmenterFor(cas).sentences(text, tokens).forEach(sentence -> addSentence(cas, sentence));
      } else {
        for (List<Span> found : segmenterFor(cas).segment(zone.of(text))) {
          List<Span> tokens = found.stream().map(token -> token.shifted(zone.begin())).toList();
          addSentence(cas, tokens);
          addTokens(cas, tokens);
        }
      }
    }
  }

  /** The stretches between the edges of all zones, as in DKPro's own segmenters. */
  private List<Span> zones(JCas cas) {
    int length = Documents.text(cas).length();
    SortedSet<Integer> edges = new TreeSet<>(List.of(0, length));
    var inside = new BitSet();
    for (String name : zoneTypes == null ? new String[0] : zoneTypes) {
      for (Annotation zone : cas.<Annotation>select(Documents.annotationType(cas, name))) {
        if (zone.getBegin() >= 0 && zone.getBegin() <= zone.getEnd() && zone.getEnd() <= length) {
          edges.addAll(List.of(zone.getBegin(), zone.getEnd()));
          inside.set(zone.getBegin(), zone.getEnd());
        }
      }
    }
    List<Integer> ordered = List.copyOf(edges);
    return IntStream.range(1, ordered.size())
        .mapToObj(i -> new Span(ordered.get(i - 1), ordered.get(i)))
        .filter(zone -> !strictZoning || inside.get(zone.begin()))
        .toList();
  }

  private Segmenter segmenterFor(JCas cas) {
    Languages.require(
        Languages.ENGLISH, language, cas, "put a segmenter for it in place of LexicatSegmenter");
    return Segmenter.english();
  }

  private void addSentence(JCas cas, List<Span> tokens) {
    if (writeSentence) {
      int end = tokens.stream().mapToInt(Span::end).max().orElseThrow();
      new Sentence(cas, tokens.get(0).begin(), end).addToIndexes();
    }
  }

  private void addTokens(JCas cas, List<Span> tokens) {
    if (writeToken) {
      tokens.forEach(span -> new Token(cas, span.begin(), span.end()).addToIndexes());
    }
  }
}

package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.text.Segmenter;
import io.lexicat.text.Span;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/**
 * Adds the sentences and tokens that a CAS lacks.
 *
 * @param zoneTypes the types whose edges no new sentence or token crosses
 * @param strictZoning whether to leave out the text that lies in no zone
 */
public record SegmentLayer(
    boolean writeSentence, boolean writeToken, List<String> zoneTypes, boolean strictZoning) {
  public static final SegmentLayer USUAL =
      new SegmentLayer(true, true, List.of(Div.class.getName()), false);

  /** The segmenter is asked for only if the CAS lacks something. */
  public void fill(JCas cas, Supplier<Segmenter> segmenter) {
    String text = Documents.text(cas);
    List<CasSentence> given = CasSentence.all(cas);
    if (!given.isEmpty()) {
      // Sentences that overlap must not give the same words twice.
      int done = 0;
      for (CasSentence sentence : given) {
        Sentence marked = sentence.annotation();
        if (sentence.tokens().isEmpty() && marked.getEnd() > done) {
          var span = new Span(Math.max(done, marked.getBegin()), marked.getEnd());
          addTokens(cas, segmenter.get().tokenize(text, span));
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
        segmenter.get().sentences(text, tokens).forEach(sentence -> addSentence(cas, sentence));
      } else {
        for (List<Span> found : segmenter.get().segment(zone.of(text))) {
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
    for (String name : zoneTypes) {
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

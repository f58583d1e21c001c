package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/** A sentence of a CAS with its tokens, of which there may be none. */
public record CasSentence(Sentence annotation, List<Token> tokens) {
  /** Tokens that share their offsets, such as the parts of a contraction, keep their order. */
  private static final Comparator<Token> READING_ORDER =
      Comparator.comparingInt(Token::getBegin)
          .thenComparingInt(CasSentence::order)
          .thenComparingInt(Token::_id);

  /** The sentences of a CAS, in the order of the text. What was marked twice is taken once. */
  public static List<CasSentence> all(JCas cas) {
    return once(cas.select(Sentence.class).asList()).stream().map(CasSentence::of).toList();
  }

  /** The sentence with the tokens that it has now. */
  public static CasSentence of(Sentence sentence) {
    return new CasSentence(
        sentence,
        once(
            sentence
                .getJCas()
                .select(Token.class)
                .coveredBy(sentence)
                .sorted(READING_ORDER)
                .toList()));
  }

  private static <T extends Annotation> List<T> once(List<T> inOrder) {
    List<T> kept = new ArrayList<>(inOrder.size());
    for (T next : inOrder) {
      if (kept.isEmpty() || !isCopy(next, kept.get(kept.size() - 1))) {
        kept.add(next);
      }
    }
    return kept;
  }

  /** Whether two sentences, or two tokens, mark the same. */
  public static boolean isCopy(Annotation one, Annotation other) {
    return one.getBegin() == other.getBegin()
        && one.getEnd() == other.getEnd()
        && !(one instanceof Token token
            && other instanceof Token rival
            && (order(token) != order(rival) || !token.getText().equals(rival.getText())));
  }

  /** Like {@link #all}, but refuses a CAS whose text has not been segmented. */
  public static List<CasSentence> required(JCas cas) {
    boolean noSentences = cas.select(Sentence.class).isEmpty();
    if (noSentences || cas.select(Token.class).isEmpty()) {
      boolean hasWords =
          noSentences
              ? hasWord(Documents.text(cas))
              : cas.select(Sentence.class).anyMatch(sentence -> hasWord(sentence.getCoveredText()));
      if (hasWords) {
        throw Documents.error(
            cas,
            "there are no " + (noSentences ? "Sentence" : "Token") + " annotations",
            "add LexicatSegmenter, or another segmenter, earlier in the pipeline");
      }
    }
    return all(cas);
  }

  /** DKPro 2.5 declares this feature, and its Token class has no getter for it. */
  private static int order(Token token) {
    Feature order = token.getType().getFeatureByBaseName("order");
    return order == null ? 0 : token.getIntValue(order);
  }

  private static boolean hasWord(String text) {
    return text.codePoints().anyMatch(Character::isLetterOrDigit);
  }

  public List<String> words() {
    return tokens.stream().map(Token::getText).toList();
  }
}

package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Comparator;
import java.util.List;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;

/** A sentence of a CAS with its tokens, of which there may be none. */
public record CasSentence(Sentence annotation, List<Token> tokens) {
  /** Tokens that share their offsets, such as the parts of a contraction, keep their order. */
  private static final Comparator<Token> READING_ORDER =
      Comparator.comparingInt(Token::getBegin)
          .thenComparingInt(CasSentence::order)
          .thenComparingInt(Token::_id);

  /** The sentences of a CAS, in the order of the text. */
  public static List<CasSentence> all(JCas cas) {
    return cas.select(Sentence.class)
        .map(
            sentence ->
                new CasSentence(
                    sentence,
                    cas.select(Token.class).coveredBy(sentence).sorted(READING_ORDER).toList()))
        .toList();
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

package io.lexicat.uima.xmi;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.format.io.Fields;
import io.lexicat.text.Characters;
import io.lexicat.text.Language;
import io.lexicat.text.Spelling;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.Views;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/**
 * Reads XMI that another program may have made, and checks what the annotators will rely on.
 *
 * @param name what messages call the input
 * @param language that of a document which states none
 * @param lenient whether to pass over types that the CAS lacks, instead of refusing them
 */
public record XmiInput(String name, Views views, String language, boolean lenient) {
  private static final int NAMED = 5;

  /** Fills an empty CAS. */
  public void read(InputStream in, JCas cas, Consumer<String> warnings) {
    Xmi.read(in, name, cas, lenient);
    List<String> withText = Views.withText(cas);
    String wanted = views.mapped().orElse(CAS.NAME_DEFAULT_SOFA);
    if (withText.isEmpty()) {
      throw new LexicatException(name + ": there is no document text; give the XMI of a UIMA CAS");
    } else if (!views.ownedByPipeline() && !withText.contains(wanted)) {
      throw new LexicatException(
          "%s: the view %s has no text; give --view %s"
              .formatted(name, wanted, String.join(" or --view ", withText)));
    }
    for (JCas view : Views.all(cas)) {
      if (view.getDocumentText() != null
          && (views.ownedByPipeline() || view.getViewName().equals(wanted))) {
        check(view, warnings);
      }
    }
  }

  private void check(JCas view, Consumer<String> warnings) {
    String text = view.getDocumentText();
    Limits.Whole.DOCUMENT.require(text.length(), name);
    if (CAS.DEFAULT_LANGUAGE_NAME.equals(view.getDocumentLanguage())
        && !language.equals(Language.usual().code())) {
      view.setDocumentLanguage(language);
    }
    List<Sentence> sentences = view.select(Sentence.class).asList();
    List<Token> tokens = view.select(Token.class).asList();
    Stream.concat(sentences.stream(), tokens.stream()).forEach(one -> checkOffsets(one, text));
    overlaps(sentences, "sentences").ifPresent(warnings);
    overlaps(tokens, "tokens").ifPresent(warnings);
    if (!sentences.isEmpty()) {
      outside(sentences.stream(), text, "sentences").ifPresent(warnings);
    }
    if (!tokens.isEmpty()) {
      // A sentence without tokens will get some, and what no sentence covers has been told.
      var unmarked = new BitSet();
      unmarked.set(0, sentences.isEmpty() ? 0 : text.length());
      CasSentence.all(view).stream()
          .filter(sentence -> !sentence.tokens().isEmpty())
          .forEach(one -> unmarked.clear(one.annotation().getBegin(), one.annotation().getEnd()));
      outside(tokens.stream(), text, "tokens", unmarked).ifPresent(warnings);
    }
  }

  private void checkOffsets(Annotation annotation, String text) {
    int begin = annotation.getBegin();
    int end = annotation.getEnd();
    String kind = annotation.getType().getShortName();
    if (begin < 0 || begin > end || end > text.length()) {
      throw new LexicatException(
          "%s: a %s spans %d to %d in a text of %d characters; correct its offsets"
              .formatted(name, kind, begin, end, text.length()));
    } else if (cutsPair(text, begin) || cutsPair(text, end)) {
      throw new LexicatException(
          "%s: the %s from %d to %d begins or ends inside a surrogate pair; count offsets in UTF-16 units, not in code points"
              .formatted(name, kind, begin, end));
    }
  }

  private static boolean cutsPair(String text, int offset) {
    return offset > 0
        && offset < text.length()
        && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
  }

  /** Takes annotations in the order of the index. The words of a contraction may share offsets. */
  private static Optional<String> overlaps(List<? extends Annotation> all, String kind) {
    List<String> found = new ArrayList<>();
    Annotation furthest = null;
    for (Annotation next : all) {
      if (furthest != null && next.getBegin() < Math.min(next.getEnd(), furthest.getEnd())) {
        boolean same = next.getBegin() == furthest.getBegin() && next.getEnd() == furthest.getEnd();
        if (!same) {
          found.add(place(next) + " overlaps " + place(furthest));
        } else if (CasSentence.isCopy(next, furthest)) {
          found.add(place(next) + " is doubled, and is read once");
        }
      }
      furthest = furthest == null || next.getEnd() >= furthest.getEnd() ? next : furthest;
    }
    return Optional.of(found)
        .filter(any -> !any.isEmpty())
        .map(
            any ->
                "among the "
                    + kind
                    + ", "
                    + any.stream().limit(NAMED).collect(Collectors.joining("; "))
                    + (any.size() > NAMED ? "; and so for " + (any.size() - NAMED) + " more" : ""));
  }

  private static String place(Annotation annotation) {
    return "%s at %d-%d"
        .formatted(
            Fields.quote(Spelling.oneLine(annotation.getCoveredText())),
            annotation.getBegin(),
            annotation.getEnd());
  }

  private static Optional<String> outside(
      Stream<? extends Annotation> marked, String text, String kind) {
    return outside(marked, text, kind, new BitSet());
  }

  private static Optional<String> outside(
      Stream<? extends Annotation> marked, String text, String kind, BitSet excused) {
    marked.forEach(one -> excused.set(one.getBegin(), one.getEnd()));
    int[] left =
        IntStream.range(0, text.length())
            .filter(i -> !excused.get(i) && !Characters.isBlank(text.charAt(i)))
            .toArray();
    return left.length == 0
        ? Optional.empty()
        : Optional.of(
            "%d characters of the text, the first at offset %d, lie outside the given %s and are not analysed; mark them too, or remove the %s"
                .formatted(left.length, left[0], kind, kind));
  }
}

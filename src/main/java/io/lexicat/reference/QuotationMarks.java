package io.lexicat.reference;

import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the outermost quotation marks of a document, a sentence at a time. A quotation that is
 * never closed ends with its paragraph, unless the next paragraph opens it again.
 */
final class QuotationMarks {
  /** A quotation that is open for longer is given up. */
  static final int LONGEST = 60;

  /** A token of a sentence, which is counted through the document. */
  record Place(int sentence, int token) implements Comparable<Place> {
    @Override
    public int compareTo(Place other) {
      return sentence != other.sentence
          ? Integer.compare(sentence, other.sentence)
          : Integer.compare(token, other.token);
    }
  }

  /** From the opening mark to the closing one, or to the last token. */
  record Pair(Place first, Place last) {
    boolean holds(int sentence, int token) {
      var place = new Place(sentence, token);
      return first.compareTo(place) <= 0 && place.compareTo(last) <= 0;
    }
  }

  private final List<Pair> pairs = new ArrayList<>();
  private @Nullable Place open;
  private boolean single;

  /** The end of the line in which the quotation was last opened, once that is known. */
  private @Nullable Place lineEnd;

  private Place previous = new Place(-1, 0);

  void add(int number, SentenceFacts sentence) {
    int from = 0;
    if (open != null && sentence.lineBreaks() > 0) {
      boolean reopens =
          isMark(sentence, 0) && isSingle(sentence, 0) == single && opens(sentence, 0, false);
      lineEnd = reopens ? null : lineEnd == null ? previous : lineEnd;
      from = reopens ? 1 : 0;
      if (!reopens && sentence.lineBreaks() > 1) {
        close(previous);
      }
    }
    for (int token = from; token < sentence.words().size(); token++) {
      if (!isMark(sentence, token) || (open != null && isSingle(sentence, token) != single)) {
        continue;
      }
      boolean opens = opens(sentence, token, open != null);
      if (open != null && !opens && (!single || closesSingle(sentence, token))) {
        close(new Place(number, token));
      } else if (opens
          && (open == null || lineEnd != null)
          && (!isSingle(sentence, token) || opensSingle(sentence, token))) {
        giveUp();
        open = new Place(number, token);
        single = isSingle(sentence, token);
      }
    }
    previous = new Place(number, sentence.words().size() - 1);
    if (open != null && number - open.sentence >= LONGEST) {
      giveUp();
    }
  }

  /** Ends an open quotation where its line ended. */
  void giveUp() {
    close(lineEnd == null ? previous : lineEnd);
  }

  private void close(Place last) {
    if (open != null && open.compareTo(last) < 0) {
      pairs.add(new Pair(open, last));
    }
    open = null;
    lineEnd = null;
  }

  /** Whether a quotation is open, or has closed with the last token. */
  boolean waits() {
    return open != null || (!pairs.isEmpty() && pairs.get(pairs.size() - 1).last.equals(previous));
  }

  /** Those since the last call. */
  List<Pair> take() {
    List<Pair> taken = List.copyOf(pairs);
    pairs.clear();
    return taken;
  }

  private static boolean isMark(SentenceFacts sentence, int token) {
    String word = sentence.words().get(token);
    return word.length() <= 2
        && !Character.isLetterOrDigit(word.charAt(word.length() - 1))
        && Spelling.plain(word).matches("[\"'`]");
  }

  private static boolean isSingle(SentenceFacts sentence, int token) {
    return !Spelling.plain(sentence.words().get(token)).equals("\"");
  }

  /** Spaces tell first, since languages turn their marks in different ways. */
  private static boolean opens(SentenceFacts sentence, int token, boolean inside) {
    String before = token == 0 ? "" : sentence.words().get(token - 1);
    boolean left = sentence.touchesPrevious(token);
    boolean right = sentence.touchesPrevious(token + 1);
    if (left && right) {
      return before.matches("[(\\[:—–]|--")
          && Character.isLetterOrDigit(sentence.words().get(token + 1).charAt(0))
          && !inside;
    } else if (left != right) {
      return right;
    }
    return switch (sentence.words().get(token)) {
      case "“", "‘", "``", "`", "„", "«" -> true;
      case "”", "’", "''", "»" -> false;
      default -> !inside && token + 1 < sentence.words().size();
    };
  }

  /** An apostrophe may start or end a word, so a single mark needs more than its spaces. */
  private static boolean opensSingle(SentenceFacts sentence, int token) {
    return token + 1 < sentence.words().size()
        && Character.isUpperCase(sentence.words().get(token + 1).charAt(0))
        && (token == 0
            || sentence.touchesPrevious(token + 1)
            || !Character.isLetter(sentence.words().get(token - 1).charAt(0)));
  }

  private static boolean closesSingle(SentenceFacts sentence, int token) {
    return token == 0
        || !sentence.words().get(token - 1).matches("\\p{L}*s")
        || token + 1 == sentence.words().size()
        || !Character.isLetter(sentence.words().get(token + 1).charAt(0));
  }
}

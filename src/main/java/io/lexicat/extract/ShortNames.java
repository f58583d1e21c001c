package io.lexicat.extract;

import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.WordClass;
import io.lexicat.text.English;
import io.lexicat.text.Spelling;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives a phrase's short name: its head with what restricts it, and no title, article or citation.
 */
public record ShortNames(Syntax syntax, Extractor.Passage passage) {
  private static final Set<String> ARTICLES = Set.of("a", "an", "the", "no", "both");
  private static final Set<String> DEMONSTRATIVES =
      Set.of("this", "that", "these", "those", "such");
  private static final Set<String> OTHERS = Set.of("his", "her", "its", "their");

  /** Whether a word is a name, or a symbol such as <i>Bmp2</i> that is tagged as a common noun. */
  public boolean isName(int word) {
    String form = syntax.word(word);
    if (!syntax.pos(word).startsWith("NN") || syntax.isName(word)) {
      return syntax.isName(word);
    }
    for (int i = 1; i < form.length(); i++) {
      if (Character.isUpperCase(form.charAt(i)) || Character.isDigit(form.charAt(i))) {
        return Character.isLetter(form.charAt(0));
      }
    }
    return false;
  }

  /** A word as the tables spell a title. */
  public String plain(int word) {
    String lower = syntax.word(word).toLowerCase(Locale.ROOT);
    return lower.endsWith(".") ? lower.substring(0, lower.length() - 1) : lower;
  }

  /**
   * It is empty if only the context tells what is meant: <i>she</i>, <i>this gene</i>, <i>its
   * size</i>.
   */
  public String of(BitSet phrase, int head) {
    int first = phrase.nextSetBit(0);
    boolean points = syntax.hasPos(first, "DT", "PDT") && DEMONSTRATIVES.contains(plain(first));
    boolean owned = syntax.hasPos(first, "PRP$") && OTHERS.contains(plain(first));
    if (first < 0 || syntax.hasPos(head, "PRP", "PRP$", "WP", "WDT", "EX")) {
      return "";
    }
    BitSet words = words(phrase, head);
    return (points || owned) && words.get(first) ? "" : text(words);
  }

  /** The name of what is owned, without its <i>his</i> or <i>its</i>. */
  public String withoutOwner(BitSet phrase, int head) {
    BitSet words = words(phrase, head);
    words.clear(Math.max(0, phrase.nextSetBit(0)));
    return text(words);
  }

  private BitSet words(BitSet phrase, int head) {
    BitSet words = (BitSet) phrase.clone();
    words.andNot(syntax.asides());
    int depth = 0;
    for (int word = words.nextSetBit(0); word >= 0; word = words.nextSetBit(word + 1)) {
      boolean opens =
          syntax.hasPos(word, "-LRB-")
              && !touches(word)
              && (depth > 0 || word > head || isClosedBefore(word, head));
      depth += opens ? 1 : 0;
      words.set(word, depth == 0);
      depth -= depth > 0 && syntax.hasPos(word, "-RRB-") ? 1 : 0;
    }
    if (syntax.isVerb(head) || !words.get(head)) {
      return words;
    }
    if (words.length() - 1 > head && syntax.hasLemma(words.length() - 1, "both", "all", "each")) {
      words.clear(words.length() - 1);
    }
    int named = isList(words, head) ? Syntax.NONE : isName(head) ? head : apposedName(words, head);
    int first = words.nextSetBit(0);
    if (named != Syntax.NONE) {
      words.clear(0, nameStart(words, named));
      int end = nameEnd(words, named);
      if (syntax.isName(named) || named != head) {
        words.clear(end, Math.max(end, words.length()));
      }
      first = words.nextSetBit(0);
    }
    if (ARTICLES.contains(plain(first))
        && first < head
        && !(plain(first).equals("no") && plain(first + 1).equals("one"))
        && syntax.hasPos(first, "DT", "CC")) {
      words.clear(first);
    }
    return words;
  }

  /**
   * The place after a name. <i>Bank of England</i> goes on, and <i>Ann Lund of Oslo</i> does not.
   */
  public int nameEnd(BitSet words, int head) {
    int end = head + 1;
    boolean ordinary =
        English.isOrdinary(plain(head))
            && (!isName(head - 1) || English.isOrdinary(plain(head - 1)));
    while (words.get(end)
        && (isName(end)
            || syntax.hasPos(end, "CD")
            || (isName(end + 1)
                && (syntax.hasLemma(end, "&")
                    || (ordinary && syntax.hasLemma(end, "of", "for", "and")))))) {
      end++;
    }
    return end;
  }

  private boolean touches(int word) {
    return word > 0 && passage.tokens().get(word - 1).end() == passage.tokens().get(word).begin();
  }

  private boolean isClosedBefore(int open, int head) {
    return IntStream.range(open, head).anyMatch(word -> syntax.hasPos(word, "-RRB-"));
  }

  private boolean isList(BitSet words, int head) {
    var mentions = new Mentions(syntax, Syntax.NONE);
    for (Constituent node = syntax.leaf(head);
        node != null && node.head == head;
        node = node.parent()) {
      if (node.isCoordination()
          && node.dependent != null
          && words.get(node.dependent.head)
          && !mentions.isApposition(node)) {
        return true;
      }
    }
    return false;
  }

  /** The name of <i>the chairman, Kim Lee</i>. */
  private int apposedName(BitSet words, int head) {
    var mentions = new Mentions(syntax, Syntax.NONE);
    for (Constituent node = syntax.leaf(head);
        node != null && node.head == head;
        node = node.parent()) {
      if (node.dependent != null
          && words.get(node.dependent.head)
          && isName(node.dependent.head)
          && mentions.isApposition(node)) {
        return node.dependent.head;
      }
    }
    return Syntax.NONE;
  }

  /** A name starts after its title, or after the noun that says what kind of thing it is. */
  private int nameStart(BitSet words, int head) {
    int start = head;
    while (start > 0 && words.get(start - 1) && (isName(start - 1) || isInsideName(start - 1))) {
      // "General Motors" and "King Street" begin with no title.
      boolean title = WordClass.TITLES.has(plain(start - 1));
      if (title
          && (start < head
              || syntax.word(start - 1).endsWith(".")
              || !English.isOrdinary(plain(head))
              || plain(start - 1).matches("mrs?|ms|miss|dr"))) {
        return start;
      }
      start--;
    }
    boolean described =
        syntax.hasPos(start - 1, "NN", ",", ":")
            ? syntax.isName(head)
                || syntax.hasPos(words.nextSetBit(0), "DT")
                || !syntax.hasPos(start - 1, "NN")
            : syntax.isName(head) && start < head && !syntax.hasPos(start - 1, "POS", "HYPH", "CD");
    return described ? start : 0;
  }

  private boolean isInsideName(int word) {
    return syntax.hasLemma(word, "&", "de", "van", "von", "der", "da", "bin", "al")
        && isName(word - 1);
  }

  private String text(BitSet words) {
    int first = words.nextSetBit(0);
    int last = words.length() - 1;
    while (first >= 0 && first <= last && syntax.isMark(first) && !syntax.hasPos(first, "-LRB-")) {
      first = words.nextSetBit(first + 1);
    }
    while (first >= 0 && last >= first && syntax.isMark(last) && !syntax.hasPos(last, "-RRB-")) {
      last = words.previousSetBit(last - 1);
    }
    BitSet lone = loneMarks(words, first, last);
    var text = new StringBuilder();
    boolean apart = false;
    for (int word = first; word >= 0 && word <= last; word = words.nextSetBit(word + 1)) {
      apart |= !touches(word);
      if (!lone.get(word)) {
        text.append(apart && !text.isEmpty() ? " " : "").append(syntax.word(word));
        apart = false;
      }
    }
    return Spelling.oneLine(text.toString());
  }

  /** The brackets and quotation marks whose partner lies outside the name. */
  private BitSet loneMarks(BitSet words, int first, int last) {
    var lone = new BitSet();
    Deque<Integer> brackets = new ArrayDeque<>();
    int quote = Syntax.NONE;
    for (int word = first; word >= 0 && word <= last; word = words.nextSetBit(word + 1)) {
      if (syntax.hasPos(word, "-LRB-")) {
        brackets.push(word);
      } else if (syntax.hasPos(word, "-RRB-")) {
        lone.set(word, brackets.poll() == null);
      } else if (Spelling.plain(syntax.word(word)).equals("\"")) {
        quote = quote == Syntax.NONE ? word : Syntax.NONE;
      }
    }
    brackets.forEach(lone::set);
    if (quote != Syntax.NONE) {
      lone.set(quote);
    }
    return lone;
  }
}

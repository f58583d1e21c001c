package io.lexicat.format.corpus;

import io.lexicat.base.LexicatException;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.Rules;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.sentence.AutoWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads CCGbank's AUTO format. The format names no rules, so each step gets the rule that explains
 * it, or {@link Rule#UNKNOWN}.
 */
public final class AutoReader {
  private static final int MAX_DEPTH = 1000;
  private static final Pattern SPACE = Pattern.compile("[\\s\\u00A0]+");
  private static final Pattern START = Pattern.compile("[\\s\\uFEFF]*(ID=|\\(<[TL] )");
  private static final Pattern NUMBER = Pattern.compile("ID=(\\d{1,8})(?![\\w.])");

  /** The PropBank roles that some releases of CCGbank add to a node. */
  private static final Pattern ROLES = Pattern.compile(" \\{[^{}\\s]*:[^{}]*\\}(?=>)");

  /**
   * The fields of a leaf after its category: in CCGbank, and with a lemma, a chunk and an entity.
   */
  private static final int PLAIN_LEAF = 4;

  private static final int EXTENDED_LEAF = 6;

  private static final String REMEDY =
      "a node is (<T cat head children> … ) or (<L cat pos pos word cat>)";

  private final TextInput input;
  private final TextInput.Line line;
  private final boolean partial;
  private final String[] fields;
  private final List<String> words = new ArrayList<>();
  private final List<String> pos = new ArrayList<>();
  private int at;

  /** Closing brackets that were written onto the end of the last field. */
  private int closed;

  private AutoReader(TextInput input, TextInput.Line line, boolean partial) {
    this.input = input;
    this.line = line;
    this.partial = partial;
    this.fields = SPACE.split(ROLES.matcher(line.text().strip()).replaceAll(""), -1);
  }

  public static boolean recognizes(TextInput input) {
    return START.matcher(input.text()).lookingAt();
  }

  static List<TreebankSentence> read(TextInput input) {
    List<TreebankSentence> sentences = new ArrayList<>();
    String header = "";
    boolean awaited = false;
    for (TextInput.Line line : input.lines()) {
      String text = line.text().strip();
      if (text.startsWith("ID=")) {
        if (awaited) {
          sentences.add(unparsed(header));
        }
        header = text;
        awaited = true;
      } else if (!text.isEmpty() && !text.startsWith("#")) {
        boolean partial = header.contains(" PARTIAL") || header.contains(" SKIPPED");
        sentences.add(new AutoReader(input, line, partial).sentence(number(header)));
        awaited = false;
      }
    }
    if (awaited) {
      sentences.add(unparsed(header));
    }
    return sentences;
  }

  private static TreebankSentence unparsed(String header) {
    return new TreebankSentence(
        List.of(), List.of(), Optional.empty(), Optional.empty(), number(header));
  }

  private static OptionalInt number(String header) {
    Matcher number = NUMBER.matcher(header);
    return number.lookingAt()
        ? OptionalInt.of(Integer.parseInt(number.group(1)))
        : OptionalInt.empty();
  }

  private TreebankSentence sentence(OptionalInt number) {
    Derivation derivation = node(0);
    if (at < fields.length || closed > 0) {
      throw input.error(line, "the line goes on after its derivation ends", "check its brackets");
    }
    return new TreebankSentence(words, pos, Optional.of(derivation), Optional.empty(), number);
  }

  private Derivation node(int depth) {
    String kind = next();
    if (kind.equals("(<L")) {
      return leaf();
    } else if (!kind.equals("(<T")) {
      throw unexpected(kind);
    } else if (depth > MAX_DEPTH) {
      throw input.error(
          line, "the derivation is over " + MAX_DEPTH + " levels deep", "split the sentence");
    }
    Category category = category(next());
    String head = next();
    // The extended form names the rule first.
    boolean headIsLeft = (head.equals("0") || head.equals("1") ? head : next()).equals("0");
    String children = next();
    if (!children.equals("1>") && !children.equals("2>")) {
      throw unexpected(children);
    }
    Derivation first = node(depth + 1);
    Derivation node =
        children.equals("1>")
            ? unary(category, first)
            : binary(category, headIsLeft, first, node(depth + 1));
    if (closed == 0) {
      close(next(), "");
    }
    closed--;
    return node;
  }

  private Derivation leaf() {
    Category category = category(next());
    boolean extended =
        at + EXTENDED_LEAF <= fields.length
            && !fields[at + PLAIN_LEAF - 1].contains(">)")
            && fields[at + EXTENDED_LEAF - 1].contains(">)");
    List<String> own =
        Stream.generate(this::next).limit((extended ? EXTENDED_LEAF : PLAIN_LEAF) - 1).toList();
    String tag = own.get(extended ? 2 : 0);
    String word = extended ? own.get(0).replace("-LAB-", "<").replace("-RAB-", ">") : own.get(2);
    pos.add(tag.equals("LRB") || tag.equals("RRB") ? "-" + tag + "-" : tag);
    words.add(AutoWriter.unescape(word));
    String last = next();
    close(last, last.substring(0, last.lastIndexOf('>') + 1));
    if (!last.contains(">")) {
      throw unexpected(last);
    }
    closed--;
    return new Derivation.Leaf(category, words.size() - 1);
  }

  private void close(String field, String before) {
    String brackets = field.substring(before.length());
    if (brackets.isEmpty() || !brackets.chars().allMatch(c -> c == ')')) {
      throw unexpected(field);
    }
    closed = brackets.length();
  }

  private static Derivation unary(Category written, Derivation child) {
    return new Derivation.Unary(
        explain(written, Rules.change(child.category(), true))
            .orElse(new Combination(Rule.UNKNOWN, written, true)),
        child);
  }

  private Derivation binary(
      Category written, boolean headIsLeft, Derivation left, Derivation right) {
    var unexplained = new Combination(partial ? Rule.FRAGMENT : Rule.UNKNOWN, written, headIsLeft);
    List<Combination> steps = Rules.combine(left.category(), right.category(), true);
    return new Derivation.Binary(explain(written, steps).orElse(unexplained), left, right);
  }

  private static Optional<Combination> explain(Category written, List<Combination> steps) {
    return steps.stream()
        .filter(step -> step.category().equals(written))
        .findFirst()
        .or(() -> steps.stream().filter(step -> isWrittenAs(step.category(), written)).findFirst());
  }

  /** Files differ in the features that they keep, and some write {@code X[conj]} as {@code X\X}. */
  private static boolean isWrittenAs(Category category, Category written) {
    if (!(category instanceof Conjunct conjunct)) {
      return category.matches(written);
    }
    Category phrase = conjunct.phrase();
    return written instanceof Conjunct other
        ? phrase.matches(other.phrase())
        : written instanceof Functor && phrase.seekingLeft(phrase).matches(written);
  }

  private Category category(String spelling) {
    try {
      // CCGbank's training part has a category with nothing after its last slash.
      boolean dangling = spelling.endsWith(")/") || spelling.endsWith(")\\");
      return Category.parse(dangling ? spelling.substring(0, spelling.length() - 1) : spelling);
    } catch (IllegalArgumentException e) {
      throw input.error(line, String.valueOf(e.getMessage()), "write it as CCGbank does");
    }
  }

  private String next() {
    if (at == fields.length || closed > 0) {
      throw input.error(line, "the derivation ends too soon", REMEDY);
    }
    return fields[at++];
  }

  private LexicatException unexpected(String field) {
    return input.error(line, "unexpected '" + field + "' in field " + at, REMEDY);
  }
}

package io.lexicat.format.document;

import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads {@code word|POS} and {@code word|POS|category}. A word may hold a bar, and a tag may not.
 */
final class TaggedReader {
  private static final String IOB = "(?:O|([BIES])-([^|]++))";

  /** C&amp;C's taggers add a named entity, with or without a chunk before it. */
  private static final List<Pattern> NAMED =
      List.of(
          Pattern.compile("(.+\\|[^|]+)\\|(?:O|[BIES]-[^|]++)\\|" + IOB),
          Pattern.compile("(.+\\|[^|]+)\\|" + IOB));

  private final TextInput input;
  private final boolean hasSupertags;
  private final DocumentBuilder document = new DocumentBuilder();

  private TaggedReader(TextInput input, boolean hasSupertags) {
    this.input = input;
    this.hasSupertags = hasSupertags;
  }

  static InputDocument tagged(TextInput input) {
    return new TaggedReader(input, false).read();
  }

  static InputDocument stagged(TextInput input) {
    return new TaggedReader(input, true).read();
  }

  private InputDocument read() {
    for (TextInput.Line line : input.lines()) {
      List<String> items =
          Fields.spaced(line.text()).stream()
              .map(item -> Spelling.uncoloured(item.of(line.text())))
              .toList();
      // C&C heads its files with comments. The word # has tags, so it is never bare.
      if (!items.isEmpty() && !items.get(0).equals("#")) {
        Optional<Pattern> named =
            NAMED.stream()
                .filter(shape -> !hasSupertags && items.stream().allMatch(shape.asMatchPredicate()))
                .findFirst();
        if (!hasSupertags) {
          requireNoFurtherColumn(
              line,
              named
                  .map(
                      shape ->
                          items.stream()
                              .map(item -> shape.matcher(item).replaceFirst("$1"))
                              .toList())
                  .orElse(items));
        }
        for (String item : items) {
          named.ifPresentOrElse(
              shape -> addNamed(line, shape.matcher(item)), () -> add(line, item));
        }
        document.endSentence();
      }
    }
    return document.build();
  }

  /** A word may hold a bar, but not every word of a sentence. */
  private void requireNoFurtherColumn(TextInput.Line line, List<String> items) {
    if (items.size() > 1
        && items.stream().allMatch(item -> item.matches(".+\\|[^|]+\\|[^|/\\\\]+"))) {
      throw input.error(
          line,
          Fields.quote(items.get(0))
              + " has more columns than word|POS, word|POS|entity or word|POS|chunk|entity",
          "use --from stagged if the third is a category, or else remove the others, such as lemmas");
    }
  }

  private void addNamed(TextInput.Line line, Matcher item) {
    if (item.matches()) {
      add(line, item.group(1));
      if (item.group(2) != null) {
        document.markEntity(item.group(3), "IE".contains(item.group(2)));
      }
    }
  }

  private void add(TextInput.Line line, String item) {
    int last = item.lastIndexOf('|');
    int first = hasSupertags ? item.lastIndexOf('|', last - 1) : last;
    if (first < 1 || last == item.length() - 1 || first + 1 == last) {
      String shape = hasSupertags ? "word|POS|category" : "word|POS";
      throw input.error(
          line,
          Fields.quote(item) + " is not " + shape,
          "mend it, or name the file's format with --from");
    }
    String word = item.substring(0, first);
    String tag = item.substring(last + 1);
    if (hasSupertags) {
      if (!isBalanced(tag)) {
        throw input.error(
            line, "the brackets of " + Fields.quote(tag) + " do not match", "mend the category");
      }
      document.add(
          word,
          Fields.optional(item.substring(first + 1, last)),
          Optional.empty(),
          TsvReader.given(List.of(tag)));
    } else {
      if (word.indexOf('|') > 0 && (tag.contains("/") || tag.contains("\\"))) {
        throw input.error(
            line,
            Fields.quote(item) + " has a category where its POS tag should be",
            "use --from stagged");
      }
      document.add(word, Fields.optional(tag), Optional.empty(), List.of());
    }
  }

  private static boolean isBalanced(String tag) {
    return tag.length() == 1
        || (count(tag, '(') == count(tag, ')') && count(tag, '[') == count(tag, ']'));
  }

  private static long count(String tag, char bracket) {
    return tag.chars().filter(c -> c == bracket).count();
  }
}

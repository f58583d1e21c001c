package io.lexicat.format.document;

import io.lexicat.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sentence as a file gives it.
 *
 * @param span where it stands in the document's text
 * @param tokens its tokens, or an empty list if the format leaves them to the segmenter
 * @param conllu its comments and rows, if it comes from CoNLL-U
 * @param entities the names that the file marks in it
 */
public record InputSentence(
    Span span, List<InputToken> tokens, List<String> conllu, List<Entity> entities) {
  private static final Pattern SENT_ID = Pattern.compile("#\\s*sent_id\\s*=\\s*(.+)");

  /** A name, and its kind, such as {@code LOC}. */
  public record Entity(Span span, String kind) {}

  public InputSentence {
    tokens = List.copyOf(tokens);
    conllu = List.copyOf(conllu);
    entities = List.copyOf(entities);
  }

  public InputSentence(Span span, List<InputToken> tokens) {
    this(span, tokens, List.of(), List.of());
  }

  /** The sentence that some tokens make. */
  public static InputSentence of(List<InputToken> tokens) {
    return new InputSentence(
        new Span(tokens.get(0).span().begin(), tokens.get(tokens.size() - 1).span().end()), tokens);
  }

  /** The same with other tokens. */
  public InputSentence with(List<InputToken> others) {
    return new InputSentence(span, others, conllu, entities);
  }

  /** The name that CoNLL-U gives it. */
  public Optional<String> id() {
    return conllu.stream()
        .map(SENT_ID::matcher)
        .filter(Matcher::matches)
        .map(found -> found.group(1))
        .reduce((earlier, later) -> later);
  }

  public List<String> words() {
    return tokens.stream().map(InputToken::word).toList();
  }
}

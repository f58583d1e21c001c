package io.lexicat.api;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.format.sentence.AutoWriter;
import io.lexicat.format.sentence.LfWriter;
import io.lexicat.render.TreeWriter;
import io.lexicat.role.Roles;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** A sentence and its best parse. Immutable. */
public final class ParsedSentence {
  private final AnalysedSentence sentence;
  private final AnalysedParse parse;

  private final Supplier<AnalysedSentence> inContext;

  /** Takes what gives the sentence with its statements and references. */
  ParsedSentence(AnalysedSentence sentence, Supplier<AnalysedSentence> inContext) {
    this.inContext = inContext;
    this.sentence = sentence;
    this.parse = sentence.parses().get(0);
  }

  /** A word, with its offsets in the whole text and the category that the parser chose. */
  public record Word(String text, int begin, int end, String lemma, String pos, String category) {}

  /** One word fills a slot in another's category. Slots count from 1, and a subject's is 1. */
  public record Dependency(Word head, int slot, Word argument) {}

  /**
   * A node of the derivation, over the words from {@code first} to {@code last}, counted from 0.
   *
   * @param rule the rule's symbol, which is empty for a word
   */
  public record Phrase(String category, String rule, int first, int last, List<Phrase> children) {}

  /**
   * A phrase with a function tag, over the words from {@code first} to {@code last}.
   *
   * @param tag {@code TMP}, {@code LOC}, {@code DIR}, {@code MNR}, {@code PRP}, {@code VOC} or
   *     {@code LGS}
   */
  public record FunctionalPhrase(String tag, Word head, int first, int last) {}

  /** The head of an infinitive or gerund, and of its understood subject unless that is nobody. */
  public record UnderstoodSubject(Word verb, Optional<Word> subject) {}

  public String text() {
    return sentence.text();
  }

  /** Whether one derivation spans the sentence. If not, the rule {@code frag} joins its pieces. */
  public boolean isFull() {
    return parse.status() == ParseStatus.FULL;
  }

  public List<Word> words() {
    return parse.derivation().leaves().stream().map(this::word).toList();
  }

  public List<Dependency> dependencies() {
    List<Word> words = words();
    return parse.dependencies().stream()
        .map(AnalysedParse.Edge::dependency)
        .map(
            edge -> new Dependency(words.get(edge.head()), edge.slot(), words.get(edge.argument())))
        .toList();
  }

  /**
   * The probability of this very derivation. A partial parse has none, and nor has a classic
   * model's.
   */
  public OptionalDouble confidence() {
    return parse.confidence();
  }

  /** The probability of one of the {@link #dependencies}. A classic model's have none. */
  public OptionalDouble confidence(Dependency dependency) {
    int at = dependencies().indexOf(dependency);
    if (at < 0) {
      throw new IllegalArgumentException(dependency + " is not a dependency of this sentence");
    }
    return parse.dependencies().get(at).probability();
  }

  /** The phrases of time, place, direction, manner and purpose, the vocatives and the agents. */
  public List<FunctionalPhrase> functions() {
    List<Word> words = words();
    List<FunctionalPhrase> found = new ArrayList<>();
    sentence
        .roles()
        .orElseThrow()
        .functions()
        .forEach(
            (head, tag) -> {
              Span phrase = Roles.phrase(parse.derivation(), head);
              found.add(
                  new FunctionalPhrase(
                      tag.name(), words.get(head), phrase.begin(), phrase.end() - 1));
            });
    return List.copyOf(found);
  }

  public List<UnderstoodSubject> understoodSubjects() {
    List<Word> words = words();
    return sentence.roles().orElseThrow().subjects().entrySet().stream()
        .map(
            link ->
                new UnderstoodSubject(
                    words.get(link.getKey()),
                    Optional.of(link.getValue())
                        .filter(word -> word != Roles.NOBODY)
                        .map(words::get)))
        .toList();
  }

  /**
   * Who did what to whom, in the order of the predicates. Their names and sources come from the
   * whole text.
   */
  public List<Statement> statements() {
    return inContext.get().statements().stream().map(Statement::new).toList();
  }

  public Phrase derivation() {
    return phrase(parse.derivation());
  }

  /** The logical form in OpenCCG's XML, as {@link TextRealizer} takes it. */
  public String logicalForm() {
    return new LfWriter().toText(sentence);
  }

  /** The logical form as one to change: its auxiliaries are features of their verbs. */
  public Form form() {
    return new Form(sentence.compactForm().orElseThrow());
  }

  /** The derivation in CCGbank's AUTO format. */
  public String auto() {
    return new AutoWriter().toText(sentence);
  }

  /** The derivation, drawn in text. */
  @Override
  public String toString() {
    return new TreeWriter().toText(sentence);
  }

  private Word word(Derivation.Leaf leaf) {
    AnalysedToken token = sentence.tokens().get(leaf.index());
    return new Word(
        token.word(),
        token.span().begin(),
        token.span().end(),
        token.lemmaOrWord(),
        token.posOrUnknown(),
        leaf.category().toString());
  }

  private static Phrase phrase(Derivation node) {
    String category = node.category().toString();
    if (node instanceof Derivation.Leaf leaf) {
      return new Phrase(category, "", leaf.index(), leaf.index(), List.of());
    }
    List<Phrase> children = node.children().stream().map(ParsedSentence::phrase).toList();
    return new Phrase(
        category,
        node.step().orElseThrow().symbol(),
        children.get(0).first(),
        children.get(children.size() - 1).last(),
        children);
  }
}

package io.lexicat.analysis;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.extract.Statement;
import io.lexicat.logic.Compaction;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.compose.Composition;
import io.lexicat.meaning.Meaning;
import io.lexicat.meaning.syntax.Parsed;
import io.lexicat.role.Roles;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import io.lexicat.ud.UdTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sentence with the layers that its input and the stages have given it. Immutable.
 *
 * @param document the name of its input
 * @param number its place in the output, from 1
 * @param text the user's own characters
 * @param span where it stands in the document
 * @param parses its parses, best first; empty if it was only tagged or has no tokens
 * @param statements those that an extractor has kept
 * @param universal its Universal Dependencies, if they were asked for
 * @param roles its function tags and understood subjects, if they were asked for
 */
public record AnalysedSentence(
    String document,
    int number,
    String text,
    Span span,
    List<AnalysedToken> tokens,
    List<AnalysedParse> parses,
    Origin origin,
    List<Statement> statements,
    Optional<UdTree> universal,
    Optional<Roles> roles,
    Discourse discourse) {
  public AnalysedSentence(
      String document,
      int number,
      String text,
      Span span,
      List<AnalysedToken> tokens,
      List<AnalysedParse> parses,
      Origin origin) {
    this(
        document,
        number,
        text,
        span,
        tokens,
        parses,
        origin,
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Discourse.NONE);
  }

  public AnalysedSentence(
      String document,
      int number,
      String text,
      Span span,
      List<AnalysedToken> tokens,
      List<AnalysedParse> parses) {
    this(document, number, text, span, tokens, parses, Origin.START);
  }

  public AnalysedSentence {
    tokens = List.copyOf(tokens);
    parses = List.copyOf(parses);
    statements = List.copyOf(statements);
    for (AnalysedParse parse : parses) {
      if (parse.derivation().leaves().size() != tokens.size()) {
        throw new IllegalArgumentException(
            "a parse of sentence " + number + " needs a leaf for each token");
      }
    }
  }

  /** The sentence of which these are the slices. If they were parsed, they were all skipped. */
  public static AnalysedSentence joined(List<AnalysedSentence> slices, String passage) {
    AnalysedSentence first = slices.get(0);
    List<Derivation.Leaf> leaves = new ArrayList<>();
    slices.stream()
        .flatMap(slice -> slice.bestParse().stream())
        .flatMap(parse -> parse.derivation().leaves().stream())
        .forEach(leaf -> leaves.add(new Derivation.Leaf(leaf.category(), leaves.size())));
    var span = new Span(first.span.begin(), slices.get(slices.size() - 1).span.end());
    return new AnalysedSentence(
        first.document,
        first.number,
        span.of(passage),
        span,
        slices.stream().flatMap(slice -> slice.tokens.stream()).toList(),
        leaves.isEmpty()
            ? List.of()
            : List.of(
                new AnalysedParse(
                    ParseStatus.SKIPPED, 0, Derivation.ofFragments(leaves), List.of())),
        first.origin,
        List.of(),
        first.universal.map(
            any ->
                UdTree.joined(
                    slices.stream().map(slice -> slice.universal.orElseThrow()).toList())),
        first.roles,
        first.discourse);
  }

  /** The sentence of some tokens of a text, without any layer. */
  public static AnalysedSentence of(String document, int number, String text, List<Span> tokens) {
    var span = new Span(tokens.get(0).begin(), tokens.get(tokens.size() - 1).end());
    return new AnalysedSentence(document, number, span.of(text), span, List.of(), List.of())
        .withWords(text, tokens);
  }

  /** The same with tokens at these spans of the document's text. */
  public AnalysedSentence withWords(String whole, List<Span> spans) {
    return with(
        spans.stream()
            .map(at -> new AnalysedToken(at.of(whole), at, Optional.empty(), List.of(), List.of()))
            .toList());
  }

  public AnalysedSentence with(List<AnalysedToken> others) {
    return new AnalysedSentence(
        document,
        number,
        text,
        span,
        others,
        parses,
        origin,
        statements,
        universal,
        roles,
        discourse);
  }

  public AnalysedSentence with(
      List<AnalysedParse> found, Optional<UdTree> tree, Optional<Roles> labels) {
    return new AnalysedSentence(
        document, number, text, span, tokens, found, origin, statements, tree, labels, discourse);
  }

  public AnalysedSentence withStatements(List<Statement> kept) {
    return new AnalysedSentence(
        document, number, text, span, tokens, parses, origin, kept, universal, roles, discourse);
  }

  /** The sentence with one of its parses alone. */
  public AnalysedSentence withParse(int rank) {
    return new AnalysedSentence(
        document,
        number,
        text,
        span,
        tokens,
        List.of(parses.get(rank)),
        origin,
        List.of(),
        Optional.empty(),
        roles.filter(any -> rank == 0),
        Discourse.NONE);
  }

  /** The same as the sentence with this number in the output, of the document with this name. */
  public AnalysedSentence placed(String name, int place) {
    return new AnalysedSentence(
        name, place, text, span, tokens, parses, origin, statements, universal, roles, discourse);
  }

  public AnalysedSentence with(Discourse other) {
    return new AnalysedSentence(
        document, number, text, span, tokens, parses, origin, statements, universal, roles, other);
  }

  public AnalysedSentence from(Origin other) {
    return new AnalysedSentence(
        document,
        number,
        text,
        span,
        tokens,
        parses,
        other,
        statements,
        universal,
        roles,
        discourse);
  }

  /** The ranges of the tokens that the {@linkplain Origin#marked marked spans} touch. */
  public List<Span> markedTokens() {
    List<Span> ranges = new ArrayList<>();
    for (Span marked : origin.marked().orElse(List.of())) {
      int[] touched =
          IntStream.range(0, tokens.size())
              .filter(
                  i ->
                      tokens.get(i).span().end() > marked.begin()
                          && tokens.get(i).span().begin() < marked.end())
              .toArray();
      if (touched.length > 0) {
        ranges.add(new Span(touched[0], touched[touched.length - 1] + 1));
      }
    }
    return ranges;
  }

  public List<String> words() {
    return tokens.stream().map(AnalysedToken::word).toList();
  }

  public Optional<AnalysedParse> bestParse() {
    return parses.stream().findFirst();
  }

  public ParseStatus status() {
    return parses.isEmpty() ? ParseStatus.SKIPPED : parses.get(0).status();
  }

  /** The meaning of the best parse. */
  public Optional<Meaning> meaning() {
    return bestParse().map(parse -> Meanings.of(parsedWords(), parse, roles));
  }

  /** The tokens as a meaning takes them, each with a lemma. */
  public List<Parsed.Word> parsedWords() {
    return tokens.stream()
        .map(
            token ->
                new Parsed.Word(
                    token.word(),
                    token
                        .lemma()
                        .orElseGet(
                            () -> English.lemmatizer().lemma(token.word(), token.posOrUnknown())),
                    token.posOrUnknown(),
                    token.supertags()))
        .toList();
  }

  /** The logical form of the best parse, with a node for each auxiliary. */
  public Optional<LogicalForm> logicalForm() {
    return composition().map(this::located);
  }

  /** The same with auxiliaries as features, and with the roles of the {@link #meaning}. */
  public Optional<LogicalForm> compactForm() {
    return composition()
        .map(
            composed ->
                Compaction.of(
                    located(composed), new FormReading(composed, meaning().orElseThrow())));
  }

  private Optional<Composition> composition() {
    List<String> pos = tokens.stream().map(AnalysedToken::posOrUnknown).toList();
    return bestParse().map(parse -> Composition.of(parse.derivation(), words(), pos));
  }

  private LogicalForm located(Composition composed) {
    return composed.located(
        at ->
            new Node.Offsets(
                origin.begin(tokens.get(at).span()), origin.end(tokens.get(at).span())));
  }

  /** Each word's supertags, led by the one that the best parse chose. */
  public List<List<String>> supertags() {
    List<List<String>> proposed =
        tokens.stream()
            .map(token -> token.supertags().stream().map(ScoredTag::label).toList())
            .toList();
    if (parses.isEmpty()) {
      return proposed;
    }
    return parses.get(0).derivation().leaves().stream()
        .map(
            leaf ->
                Stream.concat(
                        Stream.of(leaf.category().toString()), proposed.get(leaf.index()).stream())
                    .distinct()
                    .toList())
        .toList();
  }
}

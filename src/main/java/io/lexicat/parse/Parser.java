package io.lexicat.parse;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Clitics;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses supertagged sentences. Every sentence gets a derivation over all its words, in bounded
 * time and memory: a full one if it can, and otherwise its best fragments. Thread-safe; the result
 * does not depend on what was parsed before.
 */
public final class Parser {
  /** The roots without a model: clauses, and what headings, replies and commands are made of. */
  private static final Set<Category> ROOTS =
      Stream.of(
              "S[dcl] S[q] S[wq] S[qem] S[em] S[intj] S[frg] S[inv] NP PP S[b]\\NP S[dcl]\\NP S[adj]\\NP S[ng]\\NP S[pss]\\NP S[to]\\NP"
                  .split(" ", -1))
          .map(Category::parse)
          .collect(Collectors.toUnmodifiableSet());

  private final ParserSettings settings;
  private final @Nullable SeenRules seen;
  private final Set<Category> roots;
  private final BiFunction<List<String>, List<String>, Scorer> scorers;

  /** The charts and rule tables that no thread is using. */
  private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();

  /** The second search allows unseen rules, for given categories that the first cannot join. */
  private record Workspace(Search constrained, Search free) {}

  private Parser(
      ParserSettings settings,
      @Nullable SeenRules treebank,
      BiFunction<List<String>, List<String>, Scorer> scorers) {
    this.settings = settings;
    this.seen = settings.seenRules() ? treebank : null;
    Set<Category> own = treebank == null ? ROOTS : treebank.roots();
    this.roots = settings.roots().isEmpty() ? own : settings.roots();
    this.scorers = scorers;
  }

  /** A parser that scores with a trained model. */
  public static Parser of(ParserModel model, ParserSettings settings) {
    return new Parser(
        settings,
        model.rules(),
        settings.supertagScored() ? (words, pos) -> Scorer.SUPERTAGS : model::scorer);
  }

  /** A parser that needs no model: it takes the derivation with the likeliest supertags. */
  public static Parser supertagScored(ParserSettings settings) {
    return new Parser(settings, null, (words, pos) -> Scorer.SUPERTAGS);
  }

  public ParserSettings settings() {
    return settings;
  }

  /**
   * Parses a sentence of one word or more.
   *
   * @param pos the best POS tag of each word
   * @param supertags the categories of each word: a supertagger's at {@link
   *     ParserSettings#widestBeta}, or given ones
   * @throws LexicatException if a supertag is not a category
   */
  public ParseResult parse(List<String> words, List<String> pos, List<TagChoices> supertags) {
    if (words.isEmpty() || pos.size() != words.size() || supertags.size() != words.size()) {
      throw new IllegalArgumentException(
          words.size()
              + " words, "
              + pos.size()
              + " POS tags and "
              + supertags.size()
              + " sets of supertags; give as many of each, and at least one");
    }
    if ((settings.maxLength() > 0 && words.size() > settings.maxLength())
        || words.size() > Limits.SENTENCE_TOKENS
        || words.stream().anyMatch(word -> word.length() > Limits.TOKEN_CHARACTERS)) {
      return skip(supertags);
    }
    Workspace workspace = Objects.requireNonNullElseGet(idle.poll(), this::newWorkspace);
    ParseResult result =
        words.size() > Chart.MAX_WORDS
            ? parsePieces(workspace, words, pos, supertags)
            : parseWhole(workspace, words, pos, supertags);
    idle.push(workspace);
    return result;
  }

  private Workspace newWorkspace() {
    return new Workspace(
        new Search(new Grammar(seen, settings.normalForm()), settings, roots),
        new Search(new Grammar(null, settings.normalForm()), settings, roots));
  }

  private ParseResult parseWhole(
      Workspace workspace, List<String> words, List<String> pos, List<TagChoices> supertags) {
    Scorer scorer = scorers.apply(words, pos);
    if (holdsFusedVerb(words, supertags)) {
      return workspace.free().parse(words, supertags, scorer);
    }
    Search constrained = workspace.constrained();
    return constrained
        .parseFully(words, supertags, scorer)
        .orElseGet(
            () ->
                seen != null && areGiven(supertags, seen)
                    ? workspace.free().parse(words, supertags, scorer)
                    : constrained.fragments(words, scorer));
  }

  /** The treebank has no rules for a token such as <i>we're</i>, since it cuts them all in two. */
  private static boolean holdsFusedVerb(List<String> words, List<TagChoices> supertags) {
    for (int i = 0; i < words.size(); i++) {
      if (supertags.get(i).best().label().contains("S") && Clitics.mayHoldVerb(words.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether there are no other categories to turn to, or some are new to the model. */
  private static boolean areGiven(List<TagChoices> supertags, SeenRules seen) {
    return supertags.stream().allMatch(choices -> choices.tags().size() == 1)
        || supertags.stream().anyMatch(choices -> !seen.knows(Candidates.category(choices.best())));
  }

  private ParseResult parsePieces(
      Workspace workspace, List<String> words, List<String> pos, List<TagChoices> supertags) {
    List<Parse> parts = new ArrayList<>();
    Level widest = settings.levels().get(0);
    int largest = 0;
    for (int start = 0, end; start < words.size(); start = end) {
      end = Pieces.end(supertags, start);
      ParseResult piece =
          parseWhole(
              workspace,
              words.subList(start, end),
              pos.subList(start, end),
              supertags.subList(start, end));
      parts.add(Pieces.shifted(piece.best(), start));
      widest = piece.level().beta() < widest.beta() ? piece.level() : widest;
      largest = Math.max(largest, piece.chartSize());
    }
    return new ParseResult(ParseStatus.PARTIAL, widest, largest, List.of(Fragments.join(parts)));
  }

  private ParseResult skip(List<TagChoices> supertags) {
    List<Derivation.Leaf> leaves =
        IntStream.range(0, supertags.size())
            .mapToObj(i -> new Derivation.Leaf(Candidates.category(supertags.get(i).best()), i))
            .toList();
    var parse = new Parse(Derivation.ofFragments(leaves), 0, Map.of());
    return new ParseResult(ParseStatus.SKIPPED, settings.levels().get(0), 0, List.of(parse));
  }
}

package io.lexicat.parse;

import static io.lexicat.parse.ParserSettings.LEVELS;
import static io.lexicat.parse.ParserSettings.MAX_LENGTH;
import static io.lexicat.parse.ParserSettings.NORMAL_FORM;
import static io.lexicat.parse.ParserSettings.ROOTS;
import static io.lexicat.parse.ParserSettings.SEEN_RULES;
import static io.lexicat.parse.ParserSettings.SUPERTAG_SCORED;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.base.Settings;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.SeenRules;
import io.lexicat.parse.forest.Parse;
import io.lexicat.score.ChartModel;
import io.lexicat.score.CostModel;
import io.lexicat.score.Labels;
import io.lexicat.score.Scorer;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Clitics;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
  private static final Set<Category> USUAL_ROOTS =
      Stream.of(
              "S[dcl] S[q] S[wq] S[qem] S[em] S[intj] S[frg] S[inv] NP PP S[b]\\NP S[dcl]\\NP S[adj]\\NP S[ng]\\NP S[pss]\\NP S[to]\\NP"
                  .split(" ", -1))
          .map(Category::parse)
          .collect(Collectors.toUnmodifiableSet());

  private final Settings settings;
  private final @Nullable SeenRules seen;
  private final Labels labels;
  private final boolean needsForest;
  private final Set<Category> roots;
  private final BiFunction<List<String>, List<String>, Scorer> scorers;

  /** The charts and rule tables that no thread is using. */
  private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();

  /** The second search allows unseen rules, for given categories that the first cannot join. */
  private record Workspace(Search constrained, Search free, AStar quick) {}

  private Parser(
      Settings settings,
      @Nullable ChartModel model,
      BiFunction<List<String>, List<String>, Scorer> scorers) {
    SeenRules treebank = model == null ? null : model.rules();
    this.labels = model == null ? Labels.HASHED : model.labels();
    this.settings = settings;
    this.seen = settings.get(SEEN_RULES) ? treebank : null;
    Set<Category> own = treebank == null ? USUAL_ROOTS : treebank.roots();
    this.roots = settings.get(ROOTS).isEmpty() ? own : Set.copyOf(settings.get(ROOTS));
    this.scorers = scorers;
    this.needsForest =
        settings.get(ParserSettings.NBEST) > 1
            || settings.get(ParserSettings.PROBABILITIES)
            || settings.get(SUPERTAG_SCORED)
            || settings.get(ParserSettings.STRATEGY) != Strategy.FEW_FIRST;
  }

  /** A parser with a model's rules, its search and its scores. */
  public static Parser of(ChartModel model, Settings settings) {
    return new Parser(settings.over(ParserSettings.of(model)), model, model::scorer);
  }

  /** A parser that needs no model: it takes the derivation with the likeliest supertags. */
  public static Parser supertagScored(Settings settings) {
    return new Parser(settings, null, (words, pos) -> Scorer.SUPERTAGS);
  }

  public Settings settings() {
    return settings;
  }

  /** The β of the first level. */
  public double firstBeta() {
    return settings.get(LEVELS).get(0).beta();
  }

  /** The β at which to supertag a sentence for it. */
  public double widestBeta() {
    return ParserSettings.widestBeta(settings);
  }

  /**
   * Parses a sentence of one word or more.
   *
   * @param pos the best POS tag of each word
   * @param supertags the categories of each word: a supertagger's at {@link #widestBeta}, or given
   *     ones
   * @throws LexicatException if a supertag is not a category
   */
  public ParseResult parse(List<String> words, List<String> pos, List<TagChoices> supertags) {
    return parse(words, pos, supertags, List.of());
  }

  /** The same, where some ranges of words must be constituents. */
  public ParseResult parse(
      List<String> words, List<String> pos, List<TagChoices> supertags, List<Span> phrases) {
    requireOneEach(words, pos, "POS tags");
    return parse(
        words,
        supertags,
        (start, end) -> scorers.apply(words.subList(start, end), pos.subList(start, end)),
        phrases);
  }

  /** The same with the scores of any kind of model. */
  public ParseResult parse(
      List<String> words, List<TagChoices> supertags, Scorer.Source model, List<Span> phrases) {
    requireOneEach(words, supertags, "sets of supertags");
    Scorer.Source source = settings.get(SUPERTAG_SCORED) ? (start, end) -> Scorer.SUPERTAGS : model;
    if (isSkipped(words)) {
      return skip(supertags);
    }
    Workspace workspace = Objects.requireNonNullElseGet(idle.poll(), this::newWorkspace);
    RequiredPhrases required = RequiredPhrases.of(phrases, supertags);
    ParseResult result =
        words.size() > Chart.MAX_WORDS
            ? parsePieces(workspace, words, supertags, source, required)
            : parseWhole(workspace, words, supertags, source.of(0, words.size()), required);
    idle.push(workspace);
    return result;
  }

  /**
   * The best parse by A*, with the supertags at {@link #firstBeta}. Nothing if that finds none, or
   * if the model or the settings need a forest; {@link #parse} then has the answer.
   */
  public Optional<ParseResult> parseQuickly(
      List<String> words, List<TagChoices> supertags, Scorer.Source model, List<Span> phrases) {
    requireOneEach(words, supertags, "sets of supertags");
    if (needsForest
        || words.size() > Chart.MAX_WORDS
        || isSkipped(words)
        || !(model.of(0, words.size()) instanceof CostModel costs)) {
      return Optional.empty();
    }
    Workspace workspace = Objects.requireNonNullElseGet(idle.poll(), this::newWorkspace);
    Optional<ParseResult> result =
        search(workspace.quick(), words, supertags, costs, RequiredPhrases.of(phrases, supertags));
    idle.push(workspace);
    return result;
  }

  private Optional<ParseResult> search(
      AStar search,
      List<String> words,
      List<TagChoices> supertags,
      CostModel costs,
      RequiredPhrases required) {
    List<Level> first = settings.get(LEVELS).subList(0, 1);
    return search
        .parse(Candidates.of(supertags, first), costs, required)
        .map(
            parse ->
                new Parse(
                    PunctuationPlacement.inPairs(parse.derivation(), words),
                    parse.score(),
                    parse.probabilities(),
                    parse.confidence()))
        .map(
            parse ->
                new ParseResult(ParseStatus.FULL, first.get(0), search.finished(), List.of(parse)));
  }

  private boolean isSkipped(List<String> words) {
    int longest = settings.get(MAX_LENGTH);
    for (String word : words) {
      if (word.length() > Limits.TOKEN_CHARACTERS) {
        return true;
      }
    }
    return (longest > 0 && words.size() > longest) || words.size() > Limits.SENTENCE_TOKENS;
  }

  private static void requireOneEach(List<String> words, List<?> tags, String name) {
    if (words.isEmpty() || tags.size() != words.size()) {
      throw new IllegalArgumentException(
          "%d words and %d %s; give as many of each, and at least one"
              .formatted(words.size(), tags.size(), name));
    }
  }

  private Workspace newWorkspace() {
    Grammar grammar = grammar(seen);
    return new Workspace(
        new Search(grammar, settings, roots),
        new Search(grammar(null), settings, roots),
        new AStar(grammar, roots, AStar.Pruning.USUAL));
  }

  private Grammar grammar(@Nullable SeenRules rules) {
    return new Grammar(
        rules, settings.get(NORMAL_FORM), settings.get(ParserSettings.VERB_FINAL), labels);
  }

  private ParseResult parseWhole(
      Workspace workspace,
      List<String> words,
      List<TagChoices> supertags,
      Scorer scorer,
      RequiredPhrases required) {
    workspace.constrained().require(required);
    workspace.free().require(required);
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
      Workspace workspace,
      List<String> words,
      List<TagChoices> supertags,
      Scorer.Source source,
      RequiredPhrases required) {
    List<Parse> parts = new ArrayList<>();
    Level widest = settings.get(LEVELS).get(0);
    int largest = 0;
    for (int start = 0, end; start < words.size(); start = end) {
      end = LongSentences.end(supertags, start);
      ParseResult piece =
          parseWhole(
              workspace,
              words.subList(start, end),
              supertags.subList(start, end),
              source.of(start, end),
              required.within(start, end));
      parts.add(LongSentences.shifted(piece.best(), start));
      widest = piece.level().beta() < widest.beta() ? piece.level() : widest;
      largest = Math.max(largest, piece.chartSize());
    }
    return new ParseResult(
        ParseStatus.PARTIAL, widest, largest, List.of(PartialParses.join(parts)));
  }

  private ParseResult skip(List<TagChoices> supertags) {
    List<Derivation.Leaf> leaves =
        IntStream.range(0, supertags.size())
            .mapToObj(i -> new Derivation.Leaf(Candidates.category(supertags.get(i).best()), i))
            .toList();
    var parse = new Parse(Derivation.ofFragments(leaves), 0, Map.of());
    return new ParseResult(ParseStatus.SKIPPED, settings.get(LEVELS).get(0), 0, List.of(parse));
  }
}

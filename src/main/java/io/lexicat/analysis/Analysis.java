package io.lexicat.analysis;

import io.lexicat.base.Settings;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.logic.Perfects;
import io.lexicat.parse.Level;
import io.lexicat.parse.ParseResult;
import io.lexicat.parse.ParserSettings;
import io.lexicat.role.Roles;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Language;
import io.lexicat.ud.UdTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What became of a sentence. Immutable.
 *
 * @param pos the likely POS tags of each word
 * @param supertags each word's likely categories, and those that a parse chose
 * @param parses the best first; exactly one unless they are full parses
 * @param level the supertagger's level at which they were found
 * @param chartSize the number of entries in the chart at that level
 * @param universal its Universal Dependencies, if they were asked for
 * @param roles its function tags and understood subjects, if they were asked for
 */
public record Analysis(
    List<String> words,
    List<TagChoices> pos,
    List<TagChoices> supertags,
    List<AnalysedParse> parses,
    Level level,
    int chartSize,
    Optional<UdTree> universal,
    Optional<Roles> roles) {

  public Analysis {
    words = List.copyOf(words);
    pos = List.copyOf(pos);
    supertags = List.copyOf(supertags);
    parses = List.copyOf(parses);
  }

  /**
   * Reads the dependencies off the parser's derivations.
   *
   * @param supertags the categories among which the parser chose
   * @param calibrated whether the model's probabilities of whole parses can be given as confidences
   */
  static Analysis of(
      List<String> words,
      List<TagChoices> pos,
      List<TagChoices> supertags,
      ParseResult result,
      Settings settings,
      boolean calibrated) {
    List<AnalysedParse> parses =
        result.parses().stream()
            .map(
                parse ->
                    AnalysedParse.of(
                        result, parse, words, settings.get(ParserSettings.LANGUAGE), calibrated))
            .toList();
    return new Analysis(
        words,
        pos,
        likelyOrChosen(supertags, parses, settings.get(Analyzer.KEEP_BETA)),
        parses,
        result.level(),
        result.chartSize(),
        Optional.empty(),
        Optional.empty());
  }

  private static List<TagChoices> likelyOrChosen(
      List<TagChoices> supertags, List<AnalysedParse> parses, double beta) {
    List<List<Derivation.Leaf>> chosen =
        parses.stream().map(parse -> parse.derivation().leaves()).toList();
    List<TagChoices> kept = new ArrayList<>();
    for (TagChoices word : supertags) {
      TagChoices likely = word.within(beta);
      for (List<Derivation.Leaf> leaves : chosen) {
        String used = leaves.get(kept.size()).category().toString();
        if (!likely.has(used)) {
          TagChoices before = likely;
          likely =
              new TagChoices(
                  word.tags().stream()
                      .filter(tag -> before.has(tag.label()) || tag.label().equals(used))
                      .toList());
        }
      }
      kept.add(likely);
    }
    return kept;
  }

  Analysis with(UdTree tree) {
    return new Analysis(words, pos, supertags, parses, level, chartSize, Optional.of(tree), roles);
  }

  Analysis with(Roles found) {
    return new Analysis(
        words, pos, supertags, parses, level, chartSize, universal, Optional.of(found));
  }

  Analysis withoutRoles() {
    return new Analysis(
        words, pos, supertags, parses, level, chartSize, universal, Optional.empty());
  }

  List<String> bestPos() {
    return pos.stream().map(tags -> tags.best().label()).toList();
  }

  /** Each word's lemma, if the language has lemmas. */
  public List<Optional<String>> lemmas(Language language) {
    List<Category> categories = Perfects.categories(best().derivation(), words);
    return IntStream.range(0, words.size())
        .mapToObj(
            i ->
                language.lemma(
                    words.get(i), pos.get(i).best().label(), categories.get(i).toString()))
        .toList();
  }

  public AnalysedParse best() {
    return parses.get(0);
  }

  public ParseStatus status() {
    return best().status();
  }

  /**
   * The supertags with the best derivation's in front. Where that was not a word's likeliest, the
   * two exchange their probabilities.
   */
  public List<TagChoices> chosenFirst() {
    return best().derivation().leaves().stream().map(this::chosenFirst).toList();
  }

  private TagChoices chosenFirst(Derivation.Leaf leaf) {
    List<ScoredTag> tags = new ArrayList<>(supertags.get(leaf.index()).tags());
    int at = tags.stream().map(ScoredTag::label).toList().indexOf(leaf.category().toString());
    if (at > 0) {
      ScoredTag likeliest = tags.get(0);
      ScoredTag chosen = tags.get(at);
      tags.set(0, new ScoredTag(chosen.label(), likeliest.probability()));
      tags.set(at, new ScoredTag(likeliest.label(), chosen.probability()));
    }
    return new TagChoices(tags);
  }
}

package io.lexicat.analysis;

import io.lexicat.base.Settings;
import io.lexicat.ccg.CategorySpelling;
import io.lexicat.parse.Parser;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerInput;
import io.lexicat.text.Span;
import java.util.List;

/** The parser of a classic model: from tagged words to their analysis. Thread-safe. */
public final class ClassicParser {

  /** The Penn Treebank's tag for a word of unknown class: given categories need no POS tags. */
  public static final TagChoices UNKNOWN_POS = TagChoices.certain("XX");

  private final Parser parser;

  /** Takes what the user changes in the model's own settings. */
  public ClassicParser(ParserModel model, Settings settings) {
    this.parser = Parser.of(model, settings);
  }

  Settings settings() {
    return parser.settings();
  }

  /** The β at which the supertagger must give categories, for the widest level to have its own. */
  public double widestBeta() {
    return parser.widestBeta();
  }

  /** Whether a supertagger seems to have stopped at its default β, where the levels go further. */
  public boolean wantsMoreThan(List<TagChoices> supertags) {
    return widestBeta() < ParserSettings.WIDEST_BETA
        && supertags.stream().anyMatch(word -> word.tags().size() > 1)
        && supertags.stream()
            .allMatch(word -> word.within(ParserSettings.WIDEST_BETA).equals(word));
  }

  /** Whether it uses neither the model's weights nor its rules, which are those of English. */
  public boolean isForAnyLanguage() {
    return parser.settings().get(ParserSettings.SUPERTAG_SCORED)
        && !parser.settings().get(ParserSettings.SEEN_RULES);
  }

  /** Categories of the Parallel Meaning Bank in CCGbank's spelling. */
  public static TagChoices respelt(TagChoices choices) {
    return new TagChoices(
        choices.tags().stream()
            .map(
                tag ->
                    new ScoredTag(
                        CategorySpelling.respelt(tag.label()),
                        tag.probability(),
                        tag.dictionaryLevel()))
            .toList());
  }

  /** Takes the ranges of words that must be constituents. */
  public Analysis parse(TaggerInput sentence, List<TagChoices> supertags, List<Span> phrases) {
    Analysis analysis =
        Analysis.of(
            sentence.words(),
            sentence.pos(),
            supertags,
            parser.parse(sentence.words(), sentence.bestPos(), supertags, phrases),
            parser.settings(),
            /* calibrated= */ false);
    return parser.settings().get(Analyzer.ROLES) ? RoleLabeller.byClassifier(analysis) : analysis;
  }
}

package io.lexicat.analysis;

import io.lexicat.base.Setting;
import io.lexicat.base.Setting.Names;
import io.lexicat.base.Settings;
import io.lexicat.parse.ParserSettings;
import io.lexicat.text.Language;
import java.util.List;

/**
 * The one path from words to an analysis, which the annotators, the Java API, the commands and the
 * scores all take. Immutable and thread-safe; a result does not depend on what was analysed before.
 * {@link Analyzers} makes one of a model and settings.
 */
public interface Analyzer {

  Setting<Double> KEEP_BETA =
      Setting.ofRatio(
          new Names("keepBeta", "--keep-beta", "B"),
          "the beta of the supertags to keep",
          0.01,
          "A word keeps the supertags within this factor of its best, and those that a parse chose. 0 keeps all, which makes XMI twice as large as 0.01 does.");

  Setting<Double> UNSURE_BELOW =
      Setting.ofRatio(
          new Names("unsureBelow", "--unsure-below", "P"),
          "the sureness below which accurate parses",
          0,
          "With fast: a sentence goes to accurate if its parse's probability for each word is below this. 0 sends none, and 0.9 a part.");

  Setting<Boolean> UNIVERSAL =
      Setting.ofSwitch(
          "writeUniversal",
          "--universal",
          false,
          "With a network: Universal Dependencies, basic and enhanced, with UPOS and features. They replace any tree of dependencies that the sentence has.");

  Setting<Boolean> ROLES =
      Setting.ofSwitch(
          "writeRoles",
          "--roles",
          false,
          "Function tags, which mark phrases of time, place, direction, manner and purpose, vocatives and agents; and the understood subjects of infinitives and gerunds. JSON and XMI show them. The shipped networks always give them.");

  /** A caller that will not read the meaning turns this off, and so saves the heads for roles. */
  Setting<Boolean> FOR_MEANING =
      Setting.ofSwitch(
          "forMeaning",
          "--for-meaning",
          true,
          "Whether the analysis is to have all that a meaning needs.");

  /** A sentence of one word or more, and the tags that it has already. */
  record Input(List<String> words, GivenTags given) {}

  /** Analyses a sentence of one word or more. */
  Analysis analyze(List<String> words, GivenTags given);

  default Analysis analyze(List<String> words) {
    return analyze(words, GivenTags.NONE);
  }

  /** Gives what {@link #analyze} would for each, and may be quicker. */
  default List<Analysis> analyzeAll(List<Input> sentences) {
    return sentences.stream().map(one -> analyze(one.words, one.given)).toList();
  }

  /** The settings that it runs with: the user's over the model's own. */
  Settings settings();

  default Language language() {
    return settings().get(ParserSettings.LANGUAGE);
  }

  /** Every POS tag that it can give, which is none if it has no POS tagger for its language. */
  List<String> posTags();

  /** Every category that it can give. */
  List<String> categories();
}

package io.lexicat.analysis;

import io.lexicat.base.Limits;
import io.lexicat.base.Settings;
import io.lexicat.ccg.Derivation;
import io.lexicat.network.Encoding;
import io.lexicat.network.HeadNames;
import io.lexicat.network.Network;
import io.lexicat.parse.ParseResult;
import io.lexicat.parse.Parser;
import io.lexicat.parse.ParserSettings;
import io.lexicat.role.Roles;
import io.lexicat.score.Scorer;
import io.lexicat.tag.FusedCategories;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.network.NetworkTagger;
import io.lexicat.text.Clitics;
import io.lexicat.text.Spelling;
import io.lexicat.ud.UdTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;

/**
 * Runs a network once over a sentence, lets the chart find the derivations that its heads like
 * best, and then chooses POS tags that agree with the categories.
 */
final class NetworkAnalyzer implements Analyzer {

  /** A token such as <i>we're</i> needs unseen rules, and under those few categories are enough. */
  private static final double FUSED_BETA = 0.02;

  private static final Set<String> STOPS = Set.of(".", "?", "!");

  /** Beside a large encoder, a forest's probabilities cost little. */
  private static final Settings OWN = Settings.NONE.with(ParserSettings.PROBABILITIES, true);

  private final Network network;
  private final Parser parser;
  private final PosAgreement agreement;
  private final Optional<UniversalLabeller> universal;
  private final boolean roles;

  NetworkAnalyzer(Network network, Settings settings) {
    this.network = network;
    this.parser =
        Parser.of(
            network.grammar(),
            (network.isStudent() ? settings : settings.over(OWN))
                .with(ParserSettings.LANGUAGE, network.language()));
    this.agreement = new PosAgreement(posTags(), network.language(), network.grammar()::posCounts);
    // The meaning needs them, and they cannot be had from the heads later.
    this.roles =
        settings.get(ROLES) || (settings.get(FOR_MEANING) && RoleLabeller.hasHeads(network));
    this.universal =
        settings.get(UNIVERSAL) ? Optional.of(new UniversalLabeller(network)) : Optional.empty();
  }

  @Override
  public Analysis analyze(List<String> tokens, GivenTags given) {
    return analyzeAll(List.of(new Input(tokens, given))).get(0);
  }

  @Override
  public List<Analysis> analyzeAll(List<Input> sentences) {
    // Another segmenter may have left "didn't" whole, and the network knows it as two words.
    List<Clitics> cuts =
        sentences.stream()
            .map(Input::words)
            .filter(tokens -> tokens.size() <= Limits.SENTENCE_TOKENS)
            .map(
                tokens ->
                    language()
                        .clitics(tokens, token -> false)
                        .orElseGet(() -> Clitics.uncut(tokens)))
            .toList();
    List<Encoding> encodings = network.encodeAll(cuts.stream().map(NetworkAnalyzer::read).toList());
    List<Analysis> analyses = new ArrayList<>();
    int encoded = 0;
    for (Input sentence : sentences) {
      List<String> tokens = sentence.words();
      if (tokens.size() > Limits.SENTENCE_TOKENS) {
        Analysis skipped = skip(tokens, sentence.given());
        Analysis all = roles ? skipped.with(Roles.NONE) : skipped;
        analyses.add(universal.isPresent() ? all.with(UdTree.flat(tokens.size())) : all);
      } else {
        analyses.add(whole(tokens, cuts.get(encoded), encodings.get(encoded++), sentence.given()));
      }
    }
    return analyses;
  }

  /** A tag that was left in the text is absorbed as a quote is, and costs one word piece. */
  private static List<String> read(Clitics cut) {
    List<String> words = new ArrayList<>(cut.words());
    words.replaceAll(word -> Spelling.isTag(word) ? "\"" : word);
    return words;
  }

  private Analysis whole(List<String> tokens, Clitics cut, Encoding encoding, GivenTags given) {
    Analysis analysis = analyze(tokens, cut, encoding, given);
    Analysis labelled =
        roles ? RoleLabeller.byNetwork(analysis, network, encoding, cut.starts()) : analysis;
    return universal.map(stage -> stage.addTo(labelled, encoding, cut.starts())).orElse(labelled);
  }

  /** Goes on from the encoding of the words into which the tokens were cut. */
  Analysis analyze(List<String> tokens, Clitics cut, Encoding encoding, GivenTags given) {
    boolean fused = !cut.words().equals(tokens) && tokens.stream().anyMatch(Clitics::mayHoldVerb);
    List<double[]> posScores = encoding.probabilities(HeadNames.POS);
    DoubleFunction<List<TagChoices>> within =
        beta -> {
          List<TagChoices> ofWords =
              tags(encoding, HeadNames.CCG, Math.max(fused ? FUSED_BETA : 0, beta));
          for (int i = 0; i < ofWords.size(); i++) {
            ofWords.set(i, agreement.weighed(ofWords.get(i), posScores.get(i)));
          }
          return given.overCategories(FusedCategories.of(cut, ofWords));
        };
    Scorer.Source scorers = encoding.scorers(cut.starts(), endsInStop(tokens));

    // Few sentences need the wider levels, whose many categories cost a student as much as its
    // search.
    boolean narrow = network.isStudent() && !fused;
    List<TagChoices> supertags = within.apply(narrow ? parser.firstBeta() : parser.widestBeta());
    ParseResult result =
        narrow
            ? parser.parseQuickly(tokens, supertags, scorers, given.phrases()).orElse(null)
            : null;
    if (narrow && (result == null || parser.settings().get(KEEP_BETA) < parser.firstBeta())) {
      supertags = within.apply(parser.widestBeta());
    }
    if (result == null) {
      result = parser.parse(tokens, supertags, scorers, given.phrases());
    }
    return analysis(tokens, given.overPos(pos(result, cut, posScores)), supertags, result);
  }

  private List<TagChoices> pos(ParseResult result, Clitics cut, List<double[]> posScores) {
    List<TagChoices> pos = new ArrayList<>(posScores.size());
    for (Derivation.Leaf leaf : result.best().derivation().leaves()) {
      int word = cut.starts().get(leaf.index());
      pos.add(
          cut.starts().get(leaf.index() + 1) == word + 1
              ? agreement.given(leaf.category(), posScores.get(word))
              : agreement.alone(posScores.get(word)));
    }
    return pos;
  }

  /** The network does not see such a sentence, so each word is a noun unless its tags are given. */
  private Analysis skip(List<String> words, GivenTags given) {
    String noun =
        posTags().stream()
            .filter(tag -> language().coarse(tag).equals(Optional.of("NOUN")))
            .sorted()
            .findFirst()
            .orElse(posTags().get(0));
    List<TagChoices> pos = Collections.nCopies(words.size(), TagChoices.certain(noun));
    List<TagChoices> categories =
        given.overCategories(Collections.nCopies(words.size(), TagChoices.certain("N")));
    return analysis(
        words,
        given.overPos(pos),
        categories,
        parser.parse(words, categories, (start, end) -> Scorer.SUPERTAGS, List.of()));
  }

  private Analysis analysis(
      List<String> words, List<TagChoices> pos, List<TagChoices> supertags, ParseResult result) {
    return Analysis.of(words, pos, supertags, result, parser.settings(), /* calibrated= */ true);
  }

  private List<TagChoices> tags(Encoding encoding, String head, double beta) {
    return NetworkTagger.choices(encoding, head, network.labels(head), beta);
  }

  /** Whether a stop follows the last word, with or without closing quotes and brackets. */
  private static boolean endsInStop(List<String> tokens) {
    for (int i = tokens.size() - 1;
        i >= 0 && tokens.get(i).codePoints().noneMatch(Character::isLetterOrDigit);
        i--) {
      if (STOPS.contains(tokens.get(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Settings settings() {
    return parser.settings();
  }

  @Override
  public List<String> posTags() {
    return network.labels(HeadNames.POS);
  }

  @Override
  public List<String> categories() {
    return network.labels(HeadNames.CCG);
  }
}

package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Analysis;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.GivenTags;
import io.lexicat.ccg.Category;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.maxent.weights.TagSet;
import io.lexicat.text.Language;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives each sentence all that one {@link Analyzer} finds. The tags that its tokens have are used,
 * and a parse that it has is kept.
 */
public final class AnalysisStage implements SentenceStage {
  private final Analyzer analyzer;
  private final Set<Layer> gives = EnumSet.of(Layer.POS, Layer.SUPERTAGS);
  private final GivenPos givenPos;

  /** Gives lemmas and parses too. */
  public AnalysisStage(Analyzer analyzer) {
    this(analyzer, true, true);
  }

  /** Without parses, a token's first supertag is that of the best derivation. */
  public AnalysisStage(Analyzer analyzer, boolean lemmas, boolean parses) {
    this.analyzer = analyzer;
    this.givenPos = new GivenPos(analyzer.language(), analyzer.posTags());
    gives.addAll(lemmas ? Set.of(Layer.LEMMAS) : Set.of());
    gives.addAll(parses ? Set.of(Layer.PARSES) : Set.of());
    gives.addAll(analyzer.settings().get(Analyzer.ROLES) ? Set.of(Layer.ROLES) : Set.of());
    gives.addAll(analyzer.settings().get(Analyzer.UNIVERSAL) ? Set.of(Layer.UNIVERSAL) : Set.of());
  }

  @Override
  public Signature signature() {
    Language language = analyzer.language();
    var pos = new TagSet(Layer.POS, language.tagSet(), analyzer.posTags(), language.code());
    var supertags =
        new TagSet(Layer.SUPERTAGS, TaggerModel.CCG, analyzer.categories(), language.code());
    return new Signature(Set.of(), Set.copyOf(gives), List.of(pos, supertags));
  }

  @Override
  public AnalysedSentence apply(AnalysedSentence sentence) {
    boolean parses = gives.contains(Layer.PARSES) && sentence.parses().isEmpty();
    if (!parses
        && !gives.contains(Layer.UNIVERSAL)
        && !gives.contains(Layer.ROLES)
        && sentence.tokens().stream()
            .allMatch(token -> token.posTagged() && !token.supertags().isEmpty())) {
      return gives.contains(Layer.LEMMAS)
          ? new LemmaStage(analyzer.language()).apply(sentence)
          : sentence;
    }
    var given =
        new GivenTags(
            givenPos.of(sentence.tokens()), categories(sentence), sentence.markedTokens());
    Analysis analysis = analyzer.analyze(sentence.words(), given);
    return sentence
        .with(tokens(sentence, given, analysis))
        .with(
            parses ? analysis.parses() : sentence.parses(),
            analysis.universal().or(sentence::universal),
            analysis.roles().or(sentence::roles));
  }

  private static Map<Integer, TagChoices> categories(AnalysedSentence sentence) {
    Map<Integer, TagChoices> categories = new HashMap<>();
    for (int i = 0; i < sentence.tokens().size(); i++) {
      AnalysedToken token = sentence.tokens().get(i);
      if (!token.supertags().isEmpty()) {
        try {
          token.supertags().forEach(tag -> Category.parse(tag.label()));
        } catch (IllegalArgumentException e) {
          throw Requirements.error(
              sentence,
              token,
              "has a malformed category ("
                  + e.getMessage()
                  + "); spell it as CCGbank does, such as (S[dcl]\\NP)/NP");
        }
        categories.put(i, new TagChoices(token.supertags()));
      }
    }
    return categories;
  }

  private List<AnalysedToken> tokens(
      AnalysedSentence sentence, GivenTags given, Analysis analysis) {
    List<AnalysedToken> tagged =
        analyzer.posTags().isEmpty()
            ? sentence.tokens()
            : givenPos.fill(sentence.tokens(), given.pos().keySet(), analysis.pos());
    double beta = analyzer.settings().get(Analyzer.KEEP_BETA);
    List<TagChoices> supertags =
        gives.contains(Layer.PARSES)
            ? analysis.supertags()
            : analysis.chosenFirst().stream().map(tags -> tags.within(beta)).toList();
    List<Optional<String>> lemmas =
        gives.contains(Layer.LEMMAS) ? analysis.lemmas(analyzer.language()) : List.of();
    List<AnalysedToken> tokens = new ArrayList<>(tagged.size());
    for (AnalysedToken token : tagged) {
      int at = tokens.size();
      AnalysedToken next =
          token.supertags().isEmpty()
              ? token.withSupertags(supertags.get(at), Optional.empty())
              : token;
      tokens.add(
          lemmas.isEmpty() || token.lemma().isPresent() ? next : next.withLemma(lemmas.get(at)));
    }
    return tokens;
  }
}

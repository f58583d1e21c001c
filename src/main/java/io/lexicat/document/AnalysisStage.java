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
  /** A transformer gains no more from a call of more words. */
  private static final int WORDS_AT_ONCE = 200;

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
  public Pass begin() {
    List<AnalysedSentence> held = new ArrayList<>();
    return new Pass() {
      private int words;

      @Override
      public List<AnalysedSentence> next(AnalysedSentence sentence) {
        held.add(sentence);
        words += Math.max(1, sentence.tokens().size());
        return words < WORDS_AT_ONCE ? List.of() : end();
      }

      @Override
      public List<AnalysedSentence> end() {
        List<AnalysedSentence> done = applyToAll(held);
        held.clear();
        words = 0;
        return done;
      }
    };
  }

  @Override
  public AnalysedSentence apply(AnalysedSentence sentence) {
    return applyToAll(List.of(sentence)).get(0);
  }

  private List<AnalysedSentence> applyToAll(List<AnalysedSentence> sentences) {
    List<Analyzer.Input> inputs = new ArrayList<>();
    for (AnalysedSentence sentence : sentences) {
      if (lacksLayers(sentence)) {
        inputs.add(
            new Analyzer.Input(
                sentence.words(),
                new GivenTags(
                    givenPos.of(sentence.tokens()),
                    categories(sentence),
                    sentence.markedTokens())));
      }
    }
    List<Analysis> analyses = analyzer.analyzeAll(inputs);
    List<AnalysedSentence> done = new ArrayList<>();
    int used = 0;
    for (AnalysedSentence sentence : sentences) {
      if (lacksLayers(sentence)) {
        done.add(with(sentence, inputs.get(used).given(), analyses.get(used++)));
      } else {
        boolean lemmas = gives.contains(Layer.LEMMAS) && !sentence.tokens().isEmpty();
        done.add(lemmas ? new LemmaStage(analyzer.language()).apply(sentence) : sentence);
      }
    }
    return done;
  }

  private boolean lacksParses(AnalysedSentence sentence) {
    return gives.contains(Layer.PARSES) && sentence.parses().isEmpty();
  }

  private boolean lacksLayers(AnalysedSentence sentence) {
    return !sentence.tokens().isEmpty()
        && (lacksParses(sentence)
            || gives.contains(Layer.UNIVERSAL)
            || gives.contains(Layer.ROLES)
            || sentence.tokens().stream()
                .anyMatch(token -> !token.posTagged() || token.supertags().isEmpty()));
  }

  private AnalysedSentence with(AnalysedSentence sentence, GivenTags given, Analysis analysis) {
    return sentence
        .with(tokens(sentence, given, analysis))
        .with(
            lacksParses(sentence) ? analysis.parses() : sentence.parses(),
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

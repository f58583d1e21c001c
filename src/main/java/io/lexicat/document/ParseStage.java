package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Analysis;
import io.lexicat.analysis.ClassicParser;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/** Parses each sentence that has no parse from the categories of its tokens. Thread-safe. */
public final class ParseStage implements SentenceStage {
  private final ClassicParser parser;
  private final AtomicBoolean warned = new AtomicBoolean();

  public ParseStage(ClassicParser parser) {
    this.parser = parser;
  }

  @Override
  public Signature signature() {
    return new Signature(Set.of(Layer.SUPERTAGS), Set.of(Layer.PARSES), List.of());
  }

  @Override
  public AnalysedSentence apply(AnalysedSentence sentence) {
    if (!sentence.parses().isEmpty()) {
      return sentence;
    }
    List<TagChoices> pos = new ArrayList<>();
    List<TagChoices> categories = new ArrayList<>();
    for (AnalysedToken token : sentence.tokens()) {
      if (token.supertags().isEmpty()) {
        throw Requirements.error(
            sentence,
            token,
            "has no Supertags of the formalism ccg; add LexicatSupertagger earlier in the pipeline");
      }
      pos.add(token.pos().isEmpty() ? ClassicParser.UNKNOWN_POS : new TagChoices(token.pos()));
      categories.add(new TagChoices(token.supertags()));
    }
    Analysis analysis =
        parser.parse(new TaggerInput(sentence.words(), pos), categories, sentence.markedTokens());
    if (analysis.status() == ParseStatus.PARTIAL
        && parser.wantsMoreThan(categories)
        && !warned.getAndSet(true)) {
      LoggerFactory.getLogger(ParseStage.class)
          .warn(
              "The parser's widest level is wider than the supertags that it is given. Give LexicatSupertagger the same parserModelLocation and levels.");
    }
    List<AnalysedToken> tokens = new ArrayList<>();
    for (AnalysedToken token : sentence.tokens()) {
      tokens.add(token.withSupertags(analysis.supertags().get(tokens.size()), token.tagClass()));
    }
    return sentence.with(tokens).with(analysis.parses(), analysis.universal(), analysis.roles());
  }
}

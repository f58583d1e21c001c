package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.base.LexicatException;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Language;

/** Takes from a token what a stage needs, or names the component that would give it. */
public final class Requirements {
  private Requirements() {}

  static TagChoices pos(AnalysedSentence sentence, AnalysedToken token) {
    if (token.pos().isEmpty()) {
      throw error(
          sentence,
          token,
          "has no POS tag; add LexicatPosTagger, or another POS tagger, earlier in the pipeline");
    }
    return new TagChoices(token.pos());
  }

  /** The same, and it also refuses a tag that was given in another tag set than the language's. */
  public static TagChoices pos(AnalysedSentence sentence, AnalysedToken token, Language language) {
    TagChoices choices = pos(sentence, token);
    String tag = choices.best().label();
    if (!token.posTagged() && language.coarse(tag).isEmpty()) {
      throw error(
          sentence,
          token,
          "has the POS tag "
              + tag
              + ", which is not the Penn Treebank's; add LexicatPosTagger earlier in the pipeline: it keeps your tags and adds its own");
    }
    return choices;
  }

  static LexicatException error(AnalysedSentence sentence, AnalysedToken token, String problem) {
    return new LexicatException(
        "%s: the token \"%s\" at offset %d %s"
            .formatted(sentence.document(), token.word(), token.span().begin(), problem));
  }
}

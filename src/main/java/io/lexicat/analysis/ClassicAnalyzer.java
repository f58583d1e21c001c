package io.lexicat.analysis;

import io.lexicat.base.Settings;
import io.lexicat.ccg.CategorySpelling;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import java.util.Collections;
import java.util.List;

/**
 * The stages of Clark and Curran (2004) in a row. Each stage annotator runs one of the same three,
 * and passes its result on through the CAS.
 */
public record ClassicAnalyzer(TokenTagger posTagger, TokenTagger supertagger, ClassicParser parser)
    implements Analyzer {

  @Override
  public Analysis analyze(List<String> words, GivenTags given) {
    List<TagChoices> pos =
        tagsPos()
            ? Taggers.withPos(posTagger, words).pos()
            : Collections.nCopies(words.size(), ClassicParser.UNKNOWN_POS);
    var tagged = new TaggerInput(words, given.overPos(pos));
    List<TagChoices> supertags = supertagger.tag(tagged, parser.widestBeta());
    if (isRespelt()) {
      supertags = supertags.stream().map(ClassicParser::respelt).toList();
    }
    return parser.parse(tagged, given.overCategories(supertags), given.phrases());
  }

  @Override
  public Settings settings() {
    return parser.settings();
  }

  @Override
  public List<String> posTags() {
    return tagsPos() ? posTagger.model().tagSet() : List.of();
  }

  private boolean tagsPos() {
    return posTagger.language().equals(supertagger.language()) || supertagger.model().needsPos();
  }

  @Override
  public List<String> categories() {
    List<String> tags = supertagger.model().tagSet();
    return isRespelt() ? tags.stream().map(CategorySpelling::respelt).distinct().toList() : tags;
  }

  private boolean isRespelt() {
    return supertagger.model().formalism().equals(TaggerModel.PROLOG_CCG);
  }
}

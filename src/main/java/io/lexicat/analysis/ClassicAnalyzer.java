package io.lexicat.analysis;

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
public record ClassicAnalyzer(TaggerStage posTagger, TaggerStage supertagger, ParserStage parser)
    implements Analyzer {

  @Override
  public Analysis analyze(List<String> words, GivenTags given) {
    List<TagChoices> pos =
        posTagger.model().language().equals(supertagger.model().language())
                || supertagger.model().needsPos()
            ? Taggers.withPos(posTagger, words).pos()
            : Collections.nCopies(words.size(), ParserStage.UNKNOWN_POS);
    var tagged = new TaggerInput(words, given.overPos(pos));
    List<TagChoices> supertags = supertagger.tag(tagged, parser.widestBeta());
    if (supertagger.model().formalism().equals(TaggerModel.PROLOG_CCG)) {
      supertags = supertags.stream().map(ParserStage::respelt).toList();
    }
    return parser.parse(tagged, given.overCategories(supertags), given.phrases());
  }

  @Override
  public List<String> posTags() {
    return posTagger.model().tagSet();
  }

  @Override
  public List<String> categories() {
    return supertagger.model().tagSet();
  }
}

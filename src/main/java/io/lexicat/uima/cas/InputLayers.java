package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.format.InputDocument;
import io.lexicat.format.InputSentence;
import io.lexicat.format.InputToken;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerModel;
import java.util.List;
import org.apache.uima.jcas.JCas;

/** Puts what an input file gives into an empty CAS. */
public final class InputLayers {
  private InputLayers() {}

  /** Adds the text and every layer that the document has. Its supertags are taken to be CCG's. */
  public static void fill(JCas cas, String id, String language, InputDocument document) {
    cas.setDocumentText(document.text());
    cas.setDocumentLanguage(language);
    DocumentMetaData metadata = DocumentMetaData.create(cas);
    metadata.setDocumentId(id);
    metadata.setDocumentTitle(id);
    SupertagLayer supertags = new SupertagLayer(cas, TaggerModel.CCG);
    for (InputSentence sentence : document.sentences()) {
      new Sentence(cas, sentence.span().begin(), sentence.span().end()).addToIndexes();
      for (InputToken given : sentence.tokens()) {
        Token token = new Token(cas, given.span().begin(), given.span().end());
        token.addToIndexes();
        given.pos().ifPresent(tag -> PosLayer.setPos(token, tag));
        given.lemma().ifPresent(lemma -> setLemma(token, lemma));
        if (!given.supertags().isEmpty()) {
          supertags.add(token, equallyLikely(given.supertags()));
        }
      }
    }
  }

  public static void setLemma(Token token, String value) {
    Lemma lemma = new Lemma(token.getJCas(), token.getBegin(), token.getEnd());
    lemma.setValue(value);
    lemma.addToIndexes();
    token.setLemma(lemma);
  }

  private static TagChoices equallyLikely(List<String> labels) {
    return new TagChoices(
        labels.stream().map(label -> new ScoredTag(label, 1.0 / labels.size())).toList());
  }
}

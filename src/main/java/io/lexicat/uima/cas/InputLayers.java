package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Origin;
import io.lexicat.format.document.InputDocument;
import io.lexicat.format.markup.Prose;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.DerivedText;
import io.lexicat.text.Span;
import io.lexicat.type.ConlluSentence;
import io.lexicat.type.SourceSpan;
import java.util.List;
import java.util.Map;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.jcas.JCas;

/** Puts what an input file gives into an empty CAS. */
public final class InputLayers {
  /** Its module is an optional dependency. */
  static final String NAMED_ENTITY = "de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity";

  private InputLayers() {}

  /** Adds the text and every layer that the document has. Its supertags are taken to be CCG's. */
  public static void fill(JCas cas, String id, String language, InputDocument document) {
    cas.setDocumentText(document.text());
    cas.setDocumentLanguage(language);
    DocumentMetaData metadata = DocumentMetaData.create(cas);
    metadata.setDocumentId(id);
    metadata.setDocumentTitle(id);
    document.prose().ifPresent(prose -> addBlocks(cas, prose));
    SupertagLayer supertags = new SupertagLayer(cas, TaggerModel.CCG);
    for (AnalysedSentence sentence : document.sentences()) {
      addSentence(cas, sentence);
      for (AnalysedToken given : sentence.tokens()) {
        Token token = new Token(cas, given.span().begin(), given.span().end());
        token.addToIndexes();
        given.bestPos().ifPresent(tag -> PosLayer.setPos(token, tag));
        given.lemma().ifPresent(lemma -> setLemma(token, lemma));
        if (!given.supertags().isEmpty()) {
          supertags.add(token, new TagChoices(given.supertags()));
        }
      }
    }
  }

  /** Adds the fields of a record, as DKPro's readers do. */
  public static void addFields(JCas cas, Map<String, String> fields) {
    fields.forEach(
        (name, value) -> {
          var field = new MetaDataStringField(cas);
          field.setKey(name);
          field.setValue(value);
          field.addToIndexes();
        });
  }

  private static void addSentence(JCas cas, AnalysedSentence given) {
    Span span = given.span();
    var sentence = new Sentence(cas, span.begin(), span.end());
    if (!given.origin().conllu().isEmpty()) {
      var kept = new ConlluSentence(cas, span.begin(), span.end());
      kept.setLines(String.join("\n", given.origin().conllu()));
      kept.addToIndexes();
      given.origin().id().ifPresent(sentence::setId);
    }
    sentence.addToIndexes();
    Type type = cas.getTypeSystem().getType(NAMED_ENTITY);
    for (Origin.Entity entity :
        type == null ? List.<Origin.Entity>of() : given.origin().entities()) {
      AnnotationFS name =
          cas.getCas().createAnnotation(type, entity.span().begin(), entity.span().end());
      name.setStringValue(type.getFeatureByBaseName("value"), entity.kind());
      cas.addFsToIndexes(name);
    }
  }

  private static void addBlocks(JCas cas, Prose prose) {
    for (Prose.Block block : prose.blocks()) {
      Span span = block.span();
      Div zone =
          block.heading()
              ? new Heading(cas, span.begin(), span.end())
              : new Paragraph(cas, span.begin(), span.end());
      zone.addToIndexes();
    }
    for (DerivedText.Run run : prose.text().runs()) {
      var source = new SourceSpan(cas, run.span().begin(), run.span().end());
      source.setSourceBegin(run.source().begin());
      source.setSourceEnd(run.source().end());
      source.addToIndexes();
    }
  }

  static void setLemma(Token token, String value) {
    Lemma lemma = new Lemma(token.getJCas(), token.getBegin(), token.getEnd());
    lemma.setValue(value);
    lemma.addToIndexes();
    token.setLemma(lemma);
  }
}

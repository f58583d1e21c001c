package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Origin;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.Span;
import io.lexicat.type.ConlluSentence;
import io.lexicat.type.Supertags;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/** Reads the sentences of a CAS, with their layers, as plain Java. */
public final class Analyses {
  final PosLayer pos;
  final SupertagLayer supertags;
  final ReferenceLayer references;
  private final String document;

  /** Takes what messages call the document, and the formalism of the supertags to read. */
  Analyses(JCas cas, String document, String formalism) {
    this.document = document;
    pos = new PosLayer(cas);
    references = new ReferenceLayer(cas);
    supertags = new SupertagLayer(cas, formalism);
  }

  /** The sentences, numbered from 1, with their supertags of one formalism. */
  public static List<AnalysedSentence> read(
      JCas cas, String document, Origin origin, String formalism, boolean withParses) {
    return read(cas, document, origin, formalism, withParses, List.of());
  }

  /** The same, with the spans of the annotations of some types. */
  public static List<AnalysedSentence> read(
      JCas cas,
      String document,
      Origin origin,
      String formalism,
      boolean withParses,
      List<String> markedTypes) {
    var reader = new Analyses(cas, document, formalism);
    boolean statements = StatementLayer.exists(cas);
    boolean universal = UniversalLayer.exists(cas);
    boolean roles = RoleLayer.exists(cas);
    List<AnalysedSentence> sentences = new ArrayList<>();
    for (CasSentence sentence : CasSentence.all(cas)) {
      Sentence annotation = sentence.annotation();
      AnalysedSentence read = reader.read(sentence, withParses, markedTypes);
      sentences.add(
          read.with(
                  read.parses(),
                  universal ? UniversalLayer.read(sentence) : Optional.empty(),
                  roles ? Optional.of(RoleLayer.read(sentence)) : Optional.empty())
              .withStatements(statements ? StatementLayer.read(annotation) : List.of())
              .from(
                  origin
                      .of(Optional.ofNullable(annotation.getId()), conllu(annotation))
                      .marking(read.origin().entities(), read.origin().marked()))
              .placed(document, sentences.size() + 1));
    }
    return sentences;
  }

  /** A sentence with its tokens' tags, and with the spans of the annotations of some types. */
  AnalysedSentence read(CasSentence sentence, boolean withParses, List<String> markedTypes) {
    Sentence annotation = sentence.annotation();
    JCas cas = annotation.getJCas();
    List<Span> marked = new ArrayList<>();
    for (String name : markedTypes) {
      cas.<Annotation>select(Documents.annotationType(cas, name))
          .coveredBy(annotation)
          .forEach(one -> marked.add(new Span(one.getBegin(), one.getEnd())));
    }
    return new AnalysedSentence(
            document,
            1,
            annotation.getCoveredText(),
            new Span(annotation.getBegin(), annotation.getEnd()),
            sentence.tokens().stream().map(this::token).toList(),
            withParses ? ParseReader.parses(sentence) : List.of(),
            Origin.START.marking(
                references.entities(annotation),
                Optional.of(marked).filter(any -> !markedTypes.isEmpty())))
        .with(references.of(annotation));
  }

  /** The formalism to show of a CAS that may have several: CCG's, or else the first. */
  public static String formalism(JCas cas) {
    List<String> all =
        cas.select(Supertags.class)
            .map(Supertags::getFormalism)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return all.isEmpty() || all.contains(TaggerModel.CCG) ? TaggerModel.CCG : all.get(0);
  }

  private static List<String> conllu(Sentence sentence) {
    JCas cas = sentence.getJCas();
    return cas.getTypeSystem().getType(ConlluSentence._TypeName) == null
        ? List.of()
        : cas
            .select(ConlluSentence.class)
            .at(sentence)
            .findFirst()
            .map(ConlluSentence::getLines)
            .stream()
            .flatMap(String::lines)
            .toList();
  }

  private AnalysedToken token(Token token) {
    return new AnalysedToken(
        token.getText(),
        new Span(token.getBegin(), token.getEnd()),
        Optional.ofNullable(token.getLemmaValue()),
        tags(pos.choices(token)),
        pos.hasAlternatives(token),
        tags(supertags.choices(token)),
        Optional.empty());
  }

  private static List<ScoredTag> tags(Optional<TagChoices> choices) {
    return choices.map(TagChoices::tags).orElse(List.of());
  }
}

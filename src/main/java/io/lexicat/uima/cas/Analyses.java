package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Origin;
import io.lexicat.extract.Parsed;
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

/** Takes out of a CAS what the text formats show. */
public final class Analyses {
  private final PosLayer pos;
  private final SupertagLayer supertags;

  /** Reads the supertags of one formalism. */
  public Analyses(JCas cas, String formalism) {
    pos = new PosLayer(cas);
    supertags = new SupertagLayer(cas, formalism);
  }

  /** The sentences, numbered from 1, with their supertags of one formalism. */
  public static List<AnalysedSentence> read(
      JCas cas, String document, Origin origin, String formalism, boolean withParses) {
    var reader = new Analyses(cas, formalism);
    boolean statements = StatementLayer.exists(cas);
    boolean universal = UniversalLayer.exists(cas);
    List<AnalysedSentence> sentences = new ArrayList<>();
    for (CasSentence sentence : CasSentence.all(cas)) {
      Sentence annotation = sentence.annotation();
      sentences.add(
          new AnalysedSentence(
              document,
              sentences.size() + 1,
              annotation.getCoveredText(),
              new Span(annotation.getBegin(), annotation.getEnd()),
              reader.tokens(sentence),
              withParses ? ParseReader.parses(sentence) : List.of(),
              origin.of(Optional.ofNullable(annotation.getId()), conllu(annotation)),
              statements ? StatementLayer.read(annotation) : List.of(),
              universal ? UniversalLayer.read(sentence) : Optional.empty()));
    }
    return sentences;
  }

  /** A sentence's best parse as the extractor takes it, for which it must have Penn tags. */
  public Optional<Parsed> parsed(CasSentence sentence) {
    Sentence annotation = sentence.annotation();
    for (Token token : sentence.tokens()) {
      if (!pos.hasAlternatives(token)) {
        pos.requiredPenn(token);
      }
    }
    var span = new Span(annotation.getBegin(), annotation.getEnd());
    return new AnalysedSentence(
            "",
            1,
            annotation.getCoveredText(),
            span,
            tokens(sentence),
            ParseReader.parses(sentence))
        .parsed();
  }

  private List<AnalysedToken> tokens(CasSentence sentence) {
    return sentence.tokens().stream().map(this::token).toList();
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
        tags(supertags.choices(token)));
  }

  private static List<ScoredTag> tags(Optional<TagChoices> choices) {
    return choices.map(TagChoices::tags).orElse(List.of());
  }
}

package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain;
import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import io.lexicat.analysis.Discourse;
import io.lexicat.analysis.DocumentReferences;
import io.lexicat.analysis.Origin;
import io.lexicat.extract.Statement;
import io.lexicat.reference.References;
import io.lexicat.reference.Referent;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import io.lexicat.type.Quotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/** The chains and quotations of a CAS, and the chains and entities of other components. */
final class ReferenceLayer {
  /** The name of the tag set by which Lexicat knows its own chains. */
  private static final String OWN = "lexicat";

  private final JCas cas;
  private final boolean foreign;

  /** The other component's mentions, by where they begin. */
  private final NavigableMap<Integer, List<References.Given>> given = new TreeMap<>();

  ReferenceLayer(JCas cas) {
    this.cas = cas;
    List<CoreferenceChain> chains =
        cas.getTypeSystem().getType(CoreferenceChain.class.getName()) == null
            ? List.of()
            : cas.select(CoreferenceChain.class)
                .sorted(Comparator.comparingInt(CoreferenceChain::_id))
                .toList();
    foreign =
        !chains.isEmpty()
            && cas.select(TagsetDescription.class)
                .noneMatch(
                    one ->
                        OWN.equals(one.getName())
                            && CoreferenceLink.class.getName().equals(one.getLayer()));
    for (int chain = 0; foreign && chain < chains.size(); chain++) {
      for (CoreferenceLink link : links(chains.get(chain))) {
        given
            .computeIfAbsent(link.getBegin(), any -> new ArrayList<>())
            .add(new References.Given(new Span(link.getBegin(), link.getEnd()), chain));
      }
    }
  }

  /** It stops at a link that it has met, in case they form a ring. */
  private static Set<CoreferenceLink> links(CoreferenceChain chain) {
    Set<CoreferenceLink> links = new LinkedHashSet<>();
    CoreferenceLink link = chain.getFirst();
    while (link != null && links.add(link)) {
      link = link.getNext();
    }
    return links;
  }

  Discourse of(Sentence sentence) {
    Discourse plain = Discourse.at(Documents.text(cas), sentence.getBegin());
    return foreign
        ? plain.with(
            given.subMap(sentence.getBegin(), sentence.getEnd()).values().stream()
                .flatMap(List::stream)
                .toList())
        : plain;
  }

  List<Origin.Entity> entities(Sentence sentence) {
    Type type = cas.getTypeSystem().getType(InputLayers.NAMED_ENTITY);
    return type == null
        ? List.of()
        : cas.<Annotation>select(type)
            .coveredBy(sentence)
            .map(
                one ->
                    new Origin.Entity(
                        new Span(one.getBegin(), one.getEnd()),
                        Objects.requireNonNullElse(
                            one.getStringValue(type.getFeatureByBaseName("value")),
                            one.getType().getShortName())))
            .toList();
  }

  /**
   * Replaces Lexicat's own chains and quotations. Another component's chains stay, and get no
   * rivals.
   */
  void set(DocumentReferences found, Class<?> component) {
    cas.select(Quotation.class).toList().forEach(Quotation::removeFromIndexes);
    List<CoreferenceChain> stored = new ArrayList<>();
    if (foreign) {
      List<CoreferenceChain> chains = cas.select(CoreferenceChain.class).toList();
      found
          .chains()
          .forEach(
              chain ->
                  stored.add(
                      chains.stream()
                          .filter(
                              one ->
                                  links(one).stream()
                                      .anyMatch(link -> link.getBegin() == chain.get(0).begin()))
                          .findFirst()
                          .orElse(null)));
    } else {
      for (CoreferenceChain old : cas.select(CoreferenceChain.class).toList()) {
        links(old).forEach(CoreferenceLink::removeFromIndexes);
        old.removeFromIndexes();
      }
      found.chains().forEach(chain -> stored.add(add(chain)));
      Tagsets.describe(
          cas,
          component,
          CoreferenceLink.class,
          OWN,
          Stream.of(Referent.Kind.values()).map(Statement::label).toList(),
          English.CODE);
    }
    for (DocumentReferences.Quotation one : found.quotations()) {
      var quotation = new Quotation(cas, (int) one.begin(), (int) one.end());
      one.speaker().ifPresent(chain -> quotation.setSpeaker(stored.get(chain)));
      quotation.addToIndexes();
    }
  }

  private CoreferenceChain add(List<DocumentReferences.Mention> mentions) {
    var chain = new CoreferenceChain(cas);
    CoreferenceLink last = null;
    for (DocumentReferences.Mention mention : mentions) {
      var link = new CoreferenceLink(cas, (int) mention.begin(), (int) mention.end());
      link.setReferenceType(Statement.label(mention.kind()));
      link.addToIndexes();
      if (last == null) {
        chain.setFirst(link);
      } else {
        last.setNext(link);
      }
      last = link;
    }
    chain.addToIndexes();
    return chain;
  }
}

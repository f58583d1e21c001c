package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.PennTags;
import io.lexicat.type.PosAlternative;
import io.lexicat.type.PosAlternatives;
import java.util.IdentityHashMap;
import java.util.Optional;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;

/** The POS tags of a CAS: each token's own, and the alternatives that a tagger kept. */
final class PosLayer {
  private static final String COARSE_TYPE_PREFIX = POS.class.getName() + "_";

  private final JCas cas;
  private final IdentityHashMap<Token, PosAlternatives> alternatives = new IdentityHashMap<>();

  PosLayer(JCas cas) {
    this.cas = cas;
    for (PosAlternatives found : cas.select(PosAlternatives.class)) {
      if (found.getTags() != null && !found.getTags().isEmpty()) {
        alternatives.put(found.getToken(), found);
      }
    }
  }

  /**
   * The tags that a token may have. A Penn tag that was set after tagging overrules the
   * alternatives, and they stand in for a tag of another tag set.
   */
  Optional<TagChoices> choices(Token token) {
    Optional<String> own = Optional.ofNullable(token.getPosValue());
    PosAlternatives stored = alternatives.get(token);
    if (stored == null) {
      return own.map(TagChoices::certain);
    }
    TagChoices choices =
        new TagChoices(
            stored.getTags().stream()
                .map(tag -> new ScoredTag(tag.getLabel(), tag.getProbability()))
                .toList());
    return own.filter(
            tag ->
                PennTags.contains(tag)
                    && !tag.equals(choices.best().label())
                    && !tag.equals(stored.getReplaces()))
        .map(TagChoices::certain)
        .or(() -> Optional.of(choices));
  }

  boolean hasAlternatives(Token token) {
    return alternatives.containsKey(token);
  }

  /** Stores a tagger's choices, and gives the token the best of them if it has no POS. */
  void add(Token token, TagChoices choices) {
    String given = token.getPosValue();
    if (token.getPos() == null) {
      setPos(token, choices.best().label());
    }
    FSArray<PosAlternative> tags = new FSArray<>(cas, choices.tags().size());
    for (int i = 0; i < tags.size(); i++) {
      PosAlternative tag = new PosAlternative(cas);
      tag.setLabel(choices.tags().get(i).label());
      tag.setProbability(choices.tags().get(i).probability());
      tags.set(i, tag);
    }
    PosAlternatives stored = new PosAlternatives(cas, token.getBegin(), token.getEnd());
    stored.setToken(token);
    stored.setReplaces(given);
    stored.setTags(tags);
    stored.addToIndexes();
    alternatives.put(token, stored);
  }

  /** Leaves a token its own POS tag alone. */
  void removeAlternatives(Token token) {
    Optional.ofNullable(alternatives.remove(token)).ifPresent(PosAlternatives::removeFromIndexes);
  }

  /** Sets a token's POS, with DKPro's coarse type and value where the tag is Penn's. */
  static void setPos(Token token, String tag) {
    setPos(token, tag, PennTags.coarse(tag));
  }

  /** Changes the coarse value of a token's POS, and its type with it unless that is not DKPro's. */
  static void setCoarse(Token token, String value) {
    POS old = token.getPos();
    if (old.getType().getName().startsWith(POS.class.getName())
        && !value.equals(old.getCoarseValue())) {
      old.removeFromIndexes();
      setPos(token, old.getPosValue(), Optional.of(value));
    } else {
      old.setCoarseValue(value);
    }
  }

  private static void setPos(Token token, String tag, Optional<String> coarse) {
    JCas cas = token.getJCas();
    Type type =
        coarse
            .map(value -> cas.getTypeSystem().getType(COARSE_TYPE_PREFIX + value))
            .orElseGet(() -> cas.getCasType(POS.class));
    POS pos = (POS) cas.getCas().createAnnotation(type, token.getBegin(), token.getEnd());
    pos.setPosValue(tag);
    coarse.ifPresent(pos::setCoarseValue);
    pos.addToIndexes();
    token.setPos(pos);
  }
}

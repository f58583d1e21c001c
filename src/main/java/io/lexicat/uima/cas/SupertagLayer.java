package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerModel;
import io.lexicat.type.Supertag;
import io.lexicat.type.Supertags;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;

/** The supertags of a CAS in one formalism. */
public final class SupertagLayer {
  private final JCas cas;
  private final String formalism;
  private final CategoryLayer categories;
  private final IdentityHashMap<Token, Supertags> byToken = new IdentityHashMap<>();

  public SupertagLayer(JCas cas, String formalism) {
    this.cas = cas;
    this.formalism = formalism;
    this.categories = new CategoryLayer(cas);
    for (Supertags found : cas.select(Supertags.class)) {
      if (formalism.equals(found.getFormalism())
          && found.getTags() != null
          && !found.getTags().isEmpty()) {
        if (found.getToken() != null) {
          byToken.put(found.getToken(), found);
        } else {
          cas.select(Token.class).at(found).forEach(token -> byToken.put(token, found));
        }
      }
    }
  }

  public boolean has(Token token) {
    return byToken.containsKey(token);
  }

  /** A token's supertags. Tags that were given without probabilities count as equally likely. */
  public Optional<TagChoices> choices(Token token) {
    return Optional.ofNullable(byToken.get(token)).map(stored -> read(token, stored.getTags()));
  }

  /** A token's supertags, or an error that names the component to add. */
  public TagChoices required(Token token) {
    return choices(token)
        .orElseThrow(
            () ->
                Documents.error(
                    token,
                    "has no Supertags of the formalism " + formalism,
                    "add LexicatSupertagger"
                        + (formalism.equals(TaggerModel.CCG)
                            ? ""
                            : ", with a model of that formalism,")
                        + " earlier in the pipeline"));
  }

  public Supertags add(Token token, TagChoices choices) {
    List<ScoredTag> scored = choices.tags();
    FSArray<Supertag> tags = new FSArray<>(cas, scored.size());
    for (int i = 0; i < scored.size(); i++) {
      Supertag tag = new Supertag(cas);
      tag.setLabel(scored.get(i).label());
      tag.setProbability(scored.get(i).probability());
      tag.setRank(i + 1);
      tag.setDictionaryLevel(scored.get(i).dictionaryLevel());
      if (formalism.equals(TaggerModel.CCG)) {
        tag.setCategory(categories.structureOf(category(token, tag.getLabel())));
      }
      tags.set(i, tag);
    }
    Supertags stored = new Supertags(cas, token.getBegin(), token.getEnd());
    stored.setToken(token);
    stored.setFormalism(formalism);
    stored.setTags(tags);
    stored.addToIndexes();
    byToken.put(token, stored);
    return stored;
  }

  /**
   * Drops a sentence's tags that are not within a factor of their word's best, nor in a derivation.
   */
  public void trim(List<Token> tokens, double beta, List<Derivation> derivations) {
    List<List<Derivation.Leaf>> chosen = derivations.stream().map(Derivation::leaves).toList();
    for (int i = 0; i < tokens.size(); i++) {
      Supertags stored = Objects.requireNonNull(byToken.get(tokens.get(i)));
      Set<String> used = new HashSet<>();
      double best = 0;
      for (List<Derivation.Leaf> leaves : chosen) {
        used.add(leaves.get(i).category().toString());
      }
      for (Supertag tag : stored.getTags()) {
        best = Math.max(best, tag.getProbability());
      }
      List<Supertag> kept = new ArrayList<>();
      for (Supertag tag : stored.getTags()) {
        if (tag.getProbability() >= beta * best || used.contains(tag.getLabel())) {
          kept.add(tag);
        }
      }
      if (kept.size() < stored.getTags().size()) {
        stored.setTags(LfLayer.array(cas, kept));
      }
    }
  }

  private TagChoices read(Token token, FSArray<Supertag> tags) {
    for (Supertag tag : tags) {
      if (tag == null || tag.getLabel() == null) {
        throw Documents.error(token, "has a Supertag without a label", "set its label");
      } else if (!(tag.getProbability() >= 0 && tag.getProbability() <= 1)) {
        throw Documents.error(
            token, "has a Supertag of probability " + tag.getProbability(), "give 0 to 1");
      } else if (formalism.equals(TaggerModel.CCG)) {
        category(token, tag.getLabel());
      }
    }
    boolean scored = tags.stream().anyMatch(tag -> tag.getProbability() > 0);
    return new TagChoices(
        tags.stream()
            .map(
                tag ->
                    new ScoredTag(
                        tag.getLabel(),
                        scored ? tag.getProbability() : 1.0 / tags.size(),
                        tag.getDictionaryLevel()))
            .toList());
  }

  private static Category category(Token token, String label) {
    try {
      return Category.parse(label);
    } catch (IllegalArgumentException e) {
      throw Documents.error(
          token,
          "has a malformed category (" + e.getMessage() + ")",
          "spell it as CCGbank does, such as (S[dcl]\\NP)/NP");
    }
  }
}

package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.ccg.Category;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerModel;
import io.lexicat.type.CcgCategory;
import io.lexicat.type.Supertag;
import io.lexicat.type.Supertags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;

/** The supertags of a CAS in one formalism. */
public final class SupertagLayer {
  private final JCas cas;
  private final String formalism;
  private final CategoryLayer categories;
  private final Map<Category, Supertag> shared = new HashMap<>();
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
        String label = scored.get(i).label();
        tag.setCategory(categories.structureOf(label, () -> category(token, label)));
      }
      tags.set(i, tag);
    }
    return add(token, tags);
  }

  private Supertags add(Token token, FSArray<Supertag> tags) {
    Supertags stored = new Supertags(cas, token.getBegin(), token.getEnd());
    stored.setToken(token);
    stored.setFormalism(formalism);
    stored.setTags(tags);
    stored.addToIndexes();
    byToken.put(token, stored);
    return stored;
  }

  public void remove(Token token) {
    Optional.ofNullable(byToken.remove(token)).ifPresent(Supertags::removeFromIndexes);
  }

  /** Leaves a token one category without a probability, which all such tokens share. */
  public void setOnly(Token token, Category category) {
    remove(token);
    Supertag tag =
        shared.computeIfAbsent(
            category,
            unused -> {
              var made = new Supertag(cas);
              made.setLabel(category.toString());
              made.setRank(1);
              made.setCategory(categories.structureOf(category));
              return made;
            });
    // The offsets tell the token.
    add(token, LfLayer.array(cas, List.of(tag))).setToken(null);
  }

  /** Drops a token's supertags but these. */
  public void retain(Token token, TagChoices choices) {
    Supertags stored = Objects.requireNonNull(byToken.get(token));
    FSArray<Supertag> tags = stored.getTags();
    if (choices.tags().size() < tags.size()) {
      List<Supertag> kept = new ArrayList<>();
      for (int t = 0; t < tags.size(); t++) {
        Supertag tag = tags.get(t);
        if (choices.has(tag.getLabel())) {
          kept.add(tag);
        }
      }
      stored.setTags(LfLayer.array(cas, kept));
    }
  }

  private TagChoices read(Token token, FSArray<Supertag> tags) {
    ScoredTag[] read = new ScoredTag[tags.size()];
    boolean scored = false;
    for (int i = 0; i < read.length; i++) {
      read[i] = scoredTag(token, tags.get(i));
      scored |= read[i].probability() > 0;
    }
    for (int i = 0; !scored && i < read.length; i++) {
      read[i] = new ScoredTag(read[i].label(), 1.0 / read.length, read[i].dictionaryLevel());
    }
    return new TagChoices(List.of(read));
  }

  private ScoredTag scoredTag(Token token, @Nullable Supertag tag) {
    String label = tag == null ? null : tag.getLabel();
    if (tag == null || label == null) {
      throw Documents.error(token, "has a Supertag without a label", "set its label");
    }
    double probability = tag.getProbability();
    if (!(probability >= 0 && probability <= 1)) {
      throw Documents.error(token, "has a Supertag of probability " + probability, "give 0 to 1");
    }
    CcgCategory structure = tag.getCategory();
    if ((structure == null || !label.equals(structure.getLabel()))
        && formalism.equals(TaggerModel.CCG)) {
      category(token, label);
    }
    return new ScoredTag(label, probability, tag.getDictionaryLevel());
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

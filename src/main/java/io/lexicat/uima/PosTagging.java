package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.tag.PennTags;
import io.lexicat.tag.PosSpelling;
import io.lexicat.tag.TagChoices;
import io.lexicat.uima.cas.PosLayer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stores POS tags for one annotator, and leaves alone those that tokens came with. */
final class PosTagging {

  private final Set<String> ownTags;
  private final Consumer<String> warnings;
  private boolean warned;

  /** Takes the tags of a user's model, which count as usable beside the Penn Treebank's. */
  PosTagging(List<String> ownTags, Consumer<String> warnings) {
    this.ownTags = Set.copyOf(ownTags);
    this.warnings = warnings;
  }

  /** Tags the tokens of a sentence that need it, and returns whether any did. */
  boolean fill(List<Token> tokens, PosLayer layer, Supplier<List<TagChoices>> tagger) {
    boolean foreign = isOfAnotherTagSet(tokens);
    Predicate<Token> needsTag = token -> needsTag(token, foreign, layer);
    if (tokens.stream().noneMatch(needsTag)) {
      return false;
    }
    if (foreign && !warned) {
      warned = true;
      warnings.accept(
          "The given POS tags are not the Penn Treebank's. They are kept, and Lexicat reads its own.");
    }
    List<TagChoices> choices = tagger.get();
    for (int i = 0; i < tokens.size(); i++) {
      if (needsTag.test(tokens.get(i))) {
        layer.add(tokens.get(i), choices.get(i));
      }
    }
    return true;
  }

  /** By position, the tags of the tokens that need none. */
  Map<Integer, TagChoices> given(List<Token> tokens, PosLayer layer) {
    boolean foreign = isOfAnotherTagSet(tokens);
    return IntStream.range(0, tokens.size())
        .filter(i -> !needsTag(tokens.get(i), foreign, layer))
        .boxed()
        .collect(Collectors.toMap(i -> i, i -> layer.required(tokens.get(i))));
  }

  private boolean needsTag(Token token, boolean foreign, PosLayer layer) {
    return (foreign || !isUsable(token.getPosValue())) && !layer.hasAlternatives(token);
  }

  private boolean isUsable(@Nullable String given) {
    return given != null && (PennTags.contains(given) || ownTags.contains(given));
  }

  /** Tag sets share names and not their meanings, so one tag in a sentence speaks for them all. */
  private boolean isOfAnotherTagSet(List<Token> tokens) {
    return tokens.stream()
        .map(Token::getPosValue)
        .anyMatch(
            given ->
                given != null
                    && !isUsable(given)
                    && !isUsable(PosSpelling.penn(given))
                    && given.chars().anyMatch(Character::isLetter));
  }
}

package io.lexicat.document;

import io.lexicat.analysis.AnalysedToken;
import io.lexicat.tag.PosSpelling;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/** Decides which of the POS tags that tokens came with a model can use. Thread-safe. */
final class GivenPos {
  private final Language language;
  private final Set<String> modelsTags;
  private final AtomicBoolean warned = new AtomicBoolean();

  /** The model's own tags count as usable beside the language's. */
  GivenPos(Language language, List<String> modelsTags) {
    this.language = language;
    this.modelsTags = Set.copyOf(modelsTags);
  }

  /** By position, the tags of the tokens that need none. */
  Map<Integer, TagChoices> of(List<AnalysedToken> tokens) {
    boolean foreign = isOfAnotherTagSet(tokens);
    Map<Integer, TagChoices> usable = new HashMap<>();
    for (int i = 0; i < tokens.size(); i++) {
      AnalysedToken token = tokens.get(i);
      if (token.posTagged() || (!foreign && token.bestPos().filter(this::isUsable).isPresent())) {
        usable.put(i, new TagChoices(token.pos()));
      }
    }
    return usable;
  }

  /** The tokens, with the model's choices for all but the {@code usable} ones. */
  List<AnalysedToken> fill(
      List<AnalysedToken> tokens, Set<Integer> usable, List<TagChoices> choices) {
    if (isOfAnotherTagSet(tokens) && !warned.getAndSet(true)) {
      LoggerFactory.getLogger(GivenPos.class)
          .warn(
              "The given POS tags are not the Penn Treebank's. They are kept, and Lexicat reads its own.");
    }
    List<AnalysedToken> filled = new ArrayList<>(tokens.size());
    for (AnalysedToken token : tokens) {
      filled.add(
          usable.contains(filled.size()) ? token : token.withPos(choices.get(filled.size())));
    }
    return filled;
  }

  private boolean isUsable(String tag) {
    return modelsTags.contains(tag) || language.coarse(tag).isPresent();
  }

  /** Tag sets share names and not their meanings, so one tag in a sentence speaks for them all. */
  private boolean isOfAnotherTagSet(List<AnalysedToken> tokens) {
    for (AnalysedToken token : tokens) {
      String tag = token.posTagged() ? "" : token.bestPos().orElse("");
      if (!tag.isEmpty()
          && !isUsable(tag)
          && !isUsable(PosSpelling.penn(tag))
          && tag.chars().anyMatch(Character::isLetter)) {
        return true;
      }
    }
    return false;
  }
}

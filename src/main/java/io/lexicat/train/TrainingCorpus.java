package io.lexicat.train;

import io.lexicat.base.LexicatException;
import io.lexicat.hpsg.LexicalTypes;
import io.lexicat.tag.TagInventory;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.structure.TagStructure;
import io.lexicat.text.English;
import io.lexicat.text.Japanese;
import io.lexicat.text.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Training data, and what it is. */
public record TrainingCorpus(List<TaggedSentence> sentences, String formalism, String language) {
  /** ISO 639's code for a language that is not known. */
  private static final String UNDETERMINED = "und";

  /** Takes what the user did not state from the tags and the words. */
  public static TrainingCorpus of(
      List<TaggedSentence> sentences, Optional<String> formalism, Optional<String> language) {
    boolean columns = sentences.stream().anyMatch(s -> s.pos().isEmpty());
    Set<String> tags =
        sentences.stream()
            .flatMap(s -> s.supertags().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    String kind = formalism.orElseGet(() -> columns ? formalismOf(tags) : TaggerModel.CCG);
    misfit(tags, kind)
        .ifPresent(
            tag -> {
              throw new LexicatException(
                  "'" + tag + "' is no " + kind + " tag; mend it, or give another --formalism");
            });
    return new TrainingCorpus(
        sentences,
        kind,
        language.orElseGet(() -> columns ? languageOf(sentences, tags, kind) : English.CODE));
  }

  /** Some of the sentences. */
  TrainingCorpus with(List<TaggedSentence> part) {
    return new TrainingCorpus(part, formalism, language);
  }

  boolean hasPos() {
    return sentences.stream().noneMatch(s -> s.pos().isEmpty());
  }

  public List<TaggedSentence> tagged() {
    return TaggedSentence.withSupertags(sentences);
  }

  TagInventory inventory() {
    return TagInventory.of(formalism, language, sentences);
  }

  private static String formalismOf(Set<String> tags) {
    List<String> candidates = new ArrayList<>();
    if (tags.stream().anyMatch(tag -> tag.contains("@"))) {
      candidates.add(TaggerModel.LTAG);
    } else if (tags.stream().anyMatch(tag -> tag.contains("\\"))) {
      candidates.add(
          tags.contains("np") || tags.contains("n") ? TaggerModel.PROLOG_CCG : TaggerModel.CCG);
    } else if (tags.stream().filter(LexicalTypes::looksLikeType).count() * 2 > tags.size()) {
      candidates.add(TaggerModel.HPSG);
    }
    return candidates.stream()
        .filter(kind -> misfit(tags, kind).isEmpty())
        .findFirst()
        .orElse(TaggerModel.OTHER);
  }

  private static Optional<String> misfit(Set<String> tags, String formalism) {
    for (String tag : tags) {
      try {
        TagStructure.of(formalism).parts(tag);
      } catch (IllegalArgumentException malformed) {
        return Optional.of(tag);
      }
    }
    return Optional.empty();
  }

  /** Only Japanese shows in its script, and English in the tags of its grammars. */
  private static String languageOf(
      List<TaggedSentence> sentences, Set<String> tags, String formalism) {
    long withKana =
        sentences.stream()
            .filter(s -> String.join("", s.words()).codePoints().anyMatch(Scripts::isKana))
            .count();
    if (withKana * 2 > sentences.size()) {
      return Japanese.CODE;
    }
    return formalism.equals(TaggerModel.HPSG)
            && tags.stream().anyMatch(tag -> tag.startsWith("n_-_"))
        ? English.CODE
        : UNDETERMINED;
  }
}

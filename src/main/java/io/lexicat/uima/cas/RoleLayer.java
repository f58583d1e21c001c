package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.ccg.Derivation;
import io.lexicat.role.FunctionTag;
import io.lexicat.role.Roles;
import io.lexicat.text.Span;
import io.lexicat.type.PhraseFunction;
import io.lexicat.type.UnderstoodSubject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** The function tags and understood subjects of a CAS. */
final class RoleLayer {
  private RoleLayer() {}

  /** Whether they were looked for: a short text may have none. */
  static boolean exists(JCas cas) {
    return cas.select(TagsetDescription.class)
        .anyMatch(tags -> PhraseFunction._TypeName.equals(tags.getLayer()));
  }

  static void describe(JCas cas, Class<?> component, String language) {
    Tagsets.describe(
        cas,
        component,
        PhraseFunction.class,
        "penn-functions",
        Stream.of(FunctionTag.values()).map(FunctionTag::name).toList(),
        language);
  }

  /** Replaces those that the sentence has. Without a derivation, a phrase is its head alone. */
  static void set(CasSentence sentence, Roles roles, Optional<Derivation> best) {
    JCas cas = sentence.annotation().getJCas();
    List<Token> tokens = sentence.tokens();
    cas.select(PhraseFunction.class)
        .coveredBy(sentence.annotation())
        .toList()
        .forEach(cas::removeFsFromIndexes);
    cas.select(UnderstoodSubject.class)
        .coveredBy(sentence.annotation())
        .toList()
        .forEach(cas::removeFsFromIndexes);
    roles
        .functions()
        .forEach(
            (head, tag) -> {
              Span words =
                  best.map(tree -> Roles.phrase(tree, head)).orElse(new Span(head, head + 1));
              var phrase =
                  new PhraseFunction(
                      cas,
                      tokens.get(words.begin()).getBegin(),
                      tokens.get(words.end() - 1).getEnd());
              phrase.setValue(tag.name());
              phrase.setHead(tokens.get(head));
              phrase.addToIndexes();
            });
    roles
        .subjects()
        .forEach(
            (verb, subject) -> {
              var link =
                  new UnderstoodSubject(
                      cas, tokens.get(verb).getBegin(), tokens.get(verb).getEnd());
              link.setVerb(tokens.get(verb));
              link.setSubject(subject == Roles.NOBODY ? null : tokens.get(subject));
              link.addToIndexes();
            });
  }

  /** Passes over what names no token of the sentence, or no known tag. */
  static Roles read(CasSentence sentence) {
    JCas cas = sentence.annotation().getJCas();
    List<Token> tokens = sentence.tokens();
    Map<Integer, FunctionTag> functions = new HashMap<>();
    for (PhraseFunction phrase :
        cas.select(PhraseFunction.class).coveredBy(sentence.annotation())) {
      FunctionTag.named(phrase.getValue())
          .ifPresent(tag -> functions.put(place(phrase.getHead(), tokens), tag));
    }
    Map<Integer, Integer> subjects = new HashMap<>();
    for (UnderstoodSubject link :
        cas.select(UnderstoodSubject.class).coveredBy(sentence.annotation())) {
      subjects.put(place(link.getVerb(), tokens), place(link.getSubject(), tokens));
    }
    functions.remove(Roles.NOBODY);
    subjects.remove(Roles.NOBODY);
    return new Roles(functions, subjects);
  }

  private static int place(@Nullable Token token, List<Token> tokens) {
    return token == null || !tokens.contains(token) ? Roles.NOBODY : tokens.indexOf(token);
  }
}

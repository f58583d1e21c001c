package io.lexicat.train;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.Rules;
import io.lexicat.format.TreebankSentence;
import io.lexicat.text.Lemmatizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Adds sentences like "Kim wrote and Lee edited the report", made of a treebank's own clauses. The
 * treebanks have so few that a model would take any verb before a conjunction for intransitive.
 * Each comes with a twin whose first verb is intransitive, so that only the verb tells them apart.
 */
final class SharedObjects {
  /** A pair is added after each run of this many sentences. */
  private static final int RUN = 150;

  private static final int LONGEST_SUBJECT = 4;
  private static final int LONGEST_OBJECT = 12;
  private static final Category INTRANSITIVE = Categories.verbPhrase("dcl");
  private static final Category TRANSITIVE = INTRANSITIVE.seekingRight(Categories.NP);
  private static final Category RAISED = Categories.S.seekingRight(Categories.VP);
  private static final Set<String> AUXILIARIES = Set.of("be", "have", "do");

  private final List<String> words = new ArrayList<>();
  private final List<String> pos = new ArrayList<>();

  /** A clause's subject, verb and object, without the verb's modifiers. */
  private record Clause(
      TreebankSentence source,
      Derivation subject,
      Derivation.Leaf verb,
      Optional<Derivation> object) {}

  private SharedObjects() {}

  /** The treebank with the new sentences in among its own. */
  static List<TreebankSentence> addTo(List<TreebankSentence> treebank) {
    List<TreebankSentence> all = new ArrayList<>();
    for (int start = 0; start < treebank.size(); start += RUN) {
      List<TreebankSentence> run = treebank.subList(start, Math.min(treebank.size(), start + RUN));
      all.addAll(run);
      List<Clause> clauses = run.stream().flatMap(SharedObjects::clauses).toList();
      List<Clause> transitive =
          clauses.stream().filter(clause -> clause.object.isPresent()).toList();
      if (run.size() == RUN && transitive.size() > 1) {
        Clause last = transitive.get(transitive.size() - 1);
        all.add(new SharedObjects().coordinate(transitive.get(0), last));
        clauses.stream()
            .filter(clause -> clause.object.isEmpty())
            .findFirst()
            .ifPresent(first -> all.add(new SharedObjects().coordinate(first, last)));
      }
    }
    return all;
  }

  private static Stream<Clause> clauses(TreebankSentence sentence) {
    return sentence.derivation().stream()
        .flatMap(tree -> tree.nodes().stream())
        .flatMap(
            node ->
                node instanceof Derivation.Binary step
                    ? clause(sentence, step).stream()
                    : Stream.empty())
        .filter(clause -> clause.subject.leaves().size() <= LONGEST_SUBJECT)
        .filter(
            clause ->
                clause.object.map(object -> object.leaves().size() <= LONGEST_OBJECT).orElse(true))
        .filter(
            clause -> {
              String tag = sentence.pos().get(clause.verb.index());
              return tag.startsWith("VB")
                  && !AUXILIARIES.contains(
                      Lemmatizer.english().lemma(sentence.words().get(clause.verb.index()), tag));
            });
  }

  private static Optional<Clause> clause(TreebankSentence sentence, Derivation.Binary top) {
    if (top.rule() != Rule.BACKWARD_APPLICATION
        || !top.left().category().equals(Categories.NP)
        || !top.right().category().equals(INTRANSITIVE)) {
      return Optional.empty();
    }
    Derivation phrase = top.right();
    while (phrase instanceof Derivation.Binary step
        && step.rule() == Rule.BACKWARD_APPLICATION
        && step.headIsLeft()) {
      phrase = step.left();
    }
    if (phrase instanceof Derivation.Leaf verb && verb.category().equals(INTRANSITIVE)) {
      return Optional.of(new Clause(sentence, top.left(), verb, Optional.empty()));
    }
    return phrase instanceof Derivation.Binary step
            && step.rule() == Rule.FORWARD_APPLICATION
            && step.left() instanceof Derivation.Leaf verb
            && verb.category().equals(TRANSITIVE)
            && step.right().category().equals(Categories.NP)
        ? Optional.of(new Clause(sentence, top.left(), verb, Optional.of(step.right())))
        : Optional.empty();
  }

  private TreebankSentence coordinate(Clause first, Clause second) {
    boolean shared = first.object.isPresent();
    Derivation left = join(subject(first, shared), copy(first.source, first.verb));
    Derivation conjunction = word("and", "CC", Categories.CONJ);
    Derivation subject = subject(second, shared);
    Derivation verb = copy(second.source, second.verb);
    Derivation object = copy(second.source, second.object.orElseThrow());
    Derivation clause =
        shared
            ? join(join(left, join(conjunction, join(subject, verb))), object)
            : join(left, join(conjunction, join(subject, join(verb, object))));
    Derivation sentence = join(clause, word(".", ".", Categories.PERIOD));
    words.set(0, words.get(0).substring(0, 1).toUpperCase(Locale.ROOT) + words.get(0).substring(1));
    return new TreebankSentence(words, pos, Optional.of(sentence), Optional.empty());
  }

  private Derivation subject(Clause clause, boolean raised) {
    int first = words.size();
    Derivation subject = copy(clause.source, clause.subject);
    if (!pos.get(first).startsWith("NNP") && words.get(first).matches("A|\\p{Lu}\\p{Ll}+")) {
      words.set(first, words.get(first).toLowerCase(Locale.ROOT));
    }
    return raised ? new Derivation.Unary(RAISED, Rule.TYPE_RAISING, subject) : subject;
  }

  private Derivation copy(TreebankSentence source, Derivation node) {
    if (node instanceof Derivation.Binary step) {
      return new Derivation.Binary(
          step.category(),
          step.rule(),
          step.headIsLeft(),
          copy(source, step.left()),
          copy(source, step.right()));
    } else if (node instanceof Derivation.Unary step) {
      return new Derivation.Unary(step.category(), step.rule(), copy(source, step.child()));
    }
    int index = node.head().index();
    return word(source.words().get(index), source.pos().get(index), node.category());
  }

  private Derivation word(String word, String tag, Category category) {
    words.add(word);
    pos.add(tag);
    return new Derivation.Leaf(category, words.size() - 1);
  }

  private static Derivation join(Derivation left, Derivation right) {
    return new Derivation.Binary(
        Rules.combine(left.category(), right.category()).get(0), left, right);
  }
}

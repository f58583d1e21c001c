package io.lexicat.augment;

import static io.lexicat.augment.Trees.phrase;

import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The short phrases of a treebank, by what they can be used for. Each is listed as often as seen.
 */
final class PhraseBank {

  private static final Set<String> TENSED = Set.of("VBD", "VBP", "VBZ", "MD");
  private static final Set<String> COMPLEMENTS = Set.of("NP", "S", "SBAR", "VP", "ADJP", "UCP");
  private static final int LONGEST_SUBJECT = 6;
  private static final int LONGEST_PREDICATE = 9;

  final List<Clause> clauses = new ArrayList<>();

  /** Clauses of one verb, which is not "be", with an object after it; and those with none. */
  final List<Clause> transitives = new ArrayList<>();

  final List<Clause> intransitives = new ArrayList<>();

  /** Clauses of "be" with a participle; with a lone adjective; and with a preposition. */
  final List<Clause> participles = new ArrayList<>();

  final List<Clause> adjectives = new ArrayList<>();
  final List<Clause> places = new ArrayList<>();

  /** Passives that keep a noun phrase which tells of their subject: "it was named Rex". */
  final List<Clause> namings = new ArrayList<>();

  /** Clauses of a subject and a verb alone, whose verb took a statement; or took a question. */
  final List<Clause> reports = new ArrayList<>();

  final List<Clause> inquiries = new ArrayList<>();

  /** Noun phrases that were the subject of a verb other than "be", and no pronoun. */
  final List<Tree> agents = new ArrayList<>();

  final List<Tree> names = new ArrayList<>();

  /** Noun phrases with "the" or a possessor, and with their modifiers. */
  final List<Tree> descriptions = new ArrayList<>();

  /** Noun phrases with a preposition and its object after them. */
  final List<Tree> modifiedNouns = new ArrayList<>();

  /** Nouns that were the object of a preposition of time. */
  final List<Nominal> times = new ArrayList<>();

  /** Short adjuncts of time. */
  final List<Tree> whens = new ArrayList<>();

  final List<Tree> subordinators = new ArrayList<>();
  final List<Tree> modals = new ArrayList<>();

  /** Nouns that "who" has followed. */
  final Set<String> persons = new HashSet<>();

  /** The clauses by the noun of their subject. */
  final Map<String, List<Clause>> bySubject = new HashMap<>();

  /** Transitive clauses with a second object, or a preposition that the verb selects. */
  final List<Clause> ditransitives = new ArrayList<>();

  /** Clauses whose object is the subject of what follows it: "we found it dull". */
  final List<Clause> smallClauses = new ArrayList<>();

  /** Clauses that have lost a "that" clause after their object: "she told him". */
  final List<Clause> tellings = new ArrayList<>();

  /** Noun phrases that have lost the "that" clause which gave their content: "the fact". */
  final List<Tree> facts = new ArrayList<>();

  /** By a verb's lemma, its transitive clauses less its intransitive ones. */
  private final Map<String, Integer> transitivity = new HashMap<>();

  final List<NounInContext> sites = new ArrayList<>();

  /** The same, by their noun. */
  final Map<String, List<NounInContext>> sitesByNoun = new HashMap<>();

  /** Short prepositional phrases that followed an object. */
  final List<Tree> adjuncts = new ArrayList<>();

  /** The adjuncts of time that could be taken for part of a name or a noun phrase. */
  final List<Tree> dates = new ArrayList<>();

  /** For each verb that is also a common noun, its transitive clauses. */
  final List<List<Clause>> byNounLikeVerb;

  /** Whole sentences. */
  final List<Tree> sentences;

  private final Set<String> nouns = new HashSet<>();
  private final Map<String, List<Clause>> byVerb = new HashMap<>();

  PhraseBank(List<Tree> treebank) {
    sentences = treebank;
    treebank.forEach(tree -> sites.addAll(NounInContext.in(tree)));
    for (NounInContext site : sites) {
      String noun = Trees.lower(Nominal.of(site.phrase()).orElseThrow().noun());
      sitesByNoun.computeIfAbsent(noun, key -> new ArrayList<>()).add(site);
    }
    treebank.stream().flatMap(tree -> tree.nodes().stream()).forEach(this::take);
    byNounLikeVerb =
        List.copyOf(
            transitives.stream()
                .filter(clause -> nouns.contains(clause.lemma()))
                .collect(Collectors.groupingBy(Clause::lemma, TreeMap::new, Collectors.toList()))
                .values());
  }

  List<Clause> withVerbOf(Clause clause) {
    return byVerb.getOrDefault(clause.lemma(), List.of());
  }

  boolean isMostlyTransitive(Clause clause) {
    return transitivity.getOrDefault(clause.lemma(), 0) > 0;
  }

  private void take(Tree node) {
    if (node.isEmpty()) {
      return;
    } else if (node.is("MD") && node.text().matches("[a-z]{3,}")) {
      modals.add(node);
    } else if (node.is("NN")) {
      nouns.add(node.text());
    } else if (node.is("S")) {
      takeClause(node);
    } else if (node.is("SBAR") && Trees.isAdverbial(node) && node.children().size() == 2) {
      if (node.child(0).is("IN") && tensed(node.child(1)).isPresent()) {
        subordinators.add(Trees.word("IN", Trees.lower(node.child(0))));
      }
    } else if (node.has("TMP") && !node.has("PRD") && !node.is("S")) {
      Pruning.shorten(node, 3).ifPresent(this::takeTime);
    } else if (node.is("NP") && node.label().tags().isEmpty()) {
      takeNounPhrase(node);
    }
  }

  private void takeTime(Tree when) {
    if (when.is("PP") && when.children().size() == 2) {
      Nominal.of(when.child(1))
          .filter(time -> !time.isPlural())
          .ifPresent(time -> times.add(new Nominal(List.of(time.noun()))));
    }
    whens.add(when);
    List<Tree> words = when.words();
    Tree last = words.get(words.size() - 1);
    if (when.is("NP") ? !last.is("CD") : when.is("PP") && words.size() == 2 && last.is("NNP")) {
      dates.add(when);
    }
  }

  private void takeNounPhrase(Tree node) {
    Tree last = Trees.last(node);
    if (last.is("SBAR") && !last.isEmpty() && Trees.lower(last.words().get(0)).equals("who")) {
      Nominal.of(node).ifPresent(person -> persons.add(Trees.lower(person.noun())));
    }
    if (isThatClause(last) && node.children().size() > 1) {
      Pruning.shorten(node.with(node.children().subList(0, node.children().size() - 1)), 3)
          .filter(fact -> Trees.last(fact).is("NN"))
          .ifPresent(facts::add);
    }
    if (node.children().stream()
        .allMatch(c -> c.is("NNP") && c.text().matches("\\p{Lu}\\p{Ll}+"))) {
      names.add(node);
      return;
    }
    boolean modified = node.children().size() == 2 && node.child(0).is("NP") && !last.isLeaf();
    // The parts are shortened one by one, so that the modifier stays.
    List<Tree> parts = new ArrayList<>();
    (modified ? node.children() : List.of(node))
        .forEach(part -> Pruning.shorten(part, LONGEST_SUBJECT).ifPresent(parts::add));
    if (parts.size() != (modified ? 2 : 1)) {
      return;
    }
    Tree whole = modified ? phrase("NP", parts) : parts.get(0);
    List<Tree> words = whole.words();
    boolean owned = words.stream().anyMatch(word -> word.is("POS"));
    if (Nominal.of(whole).isPresent()
        && (owned || (words.get(0).text().equals("the") && (modified || words.size() > 2)))) {
      descriptions.add(whole);
    }
    if (modified && last.is("PP") && parts.get(1).children().size() == 2) {
      modifiedNouns.add(whole);
    }
  }

  private static Optional<Tree> tensed(Tree clause) {
    return clause.children().stream()
        .filter(child -> child.is("VP") && !child.isEmpty() && child.child(0).isAny(TENSED))
        .filter(child -> child.children().stream().noneMatch(part -> part.is("CC")))
        .findFirst();
  }

  private void takeClause(Tree node) {
    Optional<Tree> subject =
        node.children().stream()
            .filter(child -> child.is("NP") && child.has("SBJ"))
            .findFirst()
            .flatMap(found -> Pruning.shorten(found, LONGEST_SUBJECT))
            .filter(found -> !found.child(0).is("EX"));
    Optional<Tree> predicate = tensed(node);
    if (subject.isEmpty() || predicate.isEmpty()) {
      return;
    }
    Tree whole = predicate.get();
    if (whole.children().size() == 2 && whole.child(1).is("SBAR") && !whole.child(1).isEmpty()) {
      Pruning.shorten(phrase("VP", whole.child(0)), 1)
          .map(verb -> Clause.of(subject.get(), verb))
          .filter(clause -> !clause.inverts() && !Trees.isAdverbial(whole.child(1)))
          .ifPresent(clause -> takeReport(clause, whole.child(1).child(0)));
    }
    if (whole.children().size() == 3
        && whole.child(1).is("NP")
        && whole.child(1).label().tags().isEmpty()
        && !whole.child(1).isEmpty()
        && isThatClause(whole.child(2))) {
      Pruning.shorten(phrase("VP", whole.child(0), whole.child(1)), 4)
          .map(verbPhrase -> Clause.of(subject.get(), verbPhrase))
          .ifPresent(tellings::add);
    }
    Pruning.shorten(whole, LONGEST_PREDICATE)
        .map(verbPhrase -> Clause.of(subject.get(), verbPhrase))
        .ifPresent(this::sort);
  }

  private static boolean isThatClause(Tree phrase) {
    return phrase.is("SBAR")
        && phrase.label().tags().isEmpty()
        && phrase.child(0).isLeaf()
        && (phrase.child(0).is(Tree.NONE)
            ? !phrase.isEmpty()
            : Trees.lower(phrase.child(0)).equals("that"));
  }

  private void takeReport(Clause clause, Tree opener) {
    if (opener.name().startsWith("WH") || Trees.lower(opener).equals("whether")) {
      inquiries.add(clause);
    } else if (opener.is(Tree.NONE)) {
      reports.add(clause);
    }
  }

  private void sort(Clause clause) {
    List<Tree> parts = clause.predicate().children();
    Tree last = Trees.last(clause.predicate());
    if (clause.inverts() && parts.size() == 1) {
      return;
    }
    clauses.add(clause);
    if (!Gap.ofSubjects(clause.predicate()).isEmpty()) {
      smallClauses.add(clause);
    }
    Optional<Nominal> noun = Nominal.of(clause.subject());
    noun.ifPresent(
        n ->
            bySubject.computeIfAbsent(Trees.lower(n.noun()), key -> new ArrayList<>()).add(clause));
    if (clause.lemma().equals("be")) {
      if (parts.size() == 2 && last.is("VP")) {
        participles.add(clause);
        if (Gap.in(clause.predicate()).stream().anyMatch(gap -> gap.filler().has("PRD"))) {
          namings.add(clause);
        }
      } else if (parts.size() == 2 && last.is("PP")) {
        places.add(clause);
      } else if (parts.size() == 2 && last.is("ADJP") && Trees.last(last).is("JJ")) {
        adjectives.add(clause.with(phrase("VP", clause.verb(), Trees.last(last))));
      }
    } else if (clause.inverts()) {
      // The verb under a modal or "do" can carry the tense itself.
      if (last.is("VP") && last.child(0).is("VB")) {
        sort(clause.with(last).inTense(false));
      }
    } else if (!clause.lemma().equals("have") && !clause.lemma().equals("do")) {
      noun.ifPresent(found -> agents.add(clause.subject()));
      byVerb.computeIfAbsent(clause.lemma(), key -> new ArrayList<>()).add(clause);
      sortByObject(clause, parts);
    }
  }

  private void sortByObject(Clause clause, List<Tree> parts) {
    if (parts.stream().noneMatch(p -> p.isAny(COMPLEMENTS) && !Trees.isAdverbial(p))) {
      intransitives.add(clause);
      transitivity.merge(clause.lemma(), -1, Integer::sum);
    } else if (parts.get(1).is("NP") && parts.get(1).label().tags().isEmpty()) {
      if (!parts.get(1).isEmpty()) {
        transitives.add(clause);
        transitivity.merge(clause.lemma(), 1, Integer::sum);
        if (parts.size() == 3 && isSecondObject(parts.get(2))) {
          ditransitives.add(clause);
        } else if (parts.size() == 3
            && parts.get(2).is("PP")
            && parts.get(2).children().size() == 2) {
          adjuncts.add(parts.get(2));
        }
      }
    }
  }

  private static boolean isSecondObject(Tree phrase) {
    return phrase.is("NP")
        ? !phrase.isEmpty() && phrase.label().tags().isEmpty()
        : phrase.is("PP")
            && (phrase.has("DTV") || phrase.has("CLR") || phrase.has("PUT"))
            && phrase.children().size() == 2
            && phrase.child(1).is("NP");
  }
}

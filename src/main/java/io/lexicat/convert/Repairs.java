package io.lexicat.convert;

import io.lexicat.convert.clean.Tags;
import io.lexicat.convert.clean.Traces;
import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Mends the tags and brackets that would leave a clause where no rule can use it. Each step takes
 * one phrase, before its traces are resolved, and returns it unchanged unless it has the fault.
 */
final class Repairs {

  private static final Set<String> CLAUSAL = Set.of("S", "SQ", "SINV", "VP", "RRC");

  private Repairs() {}

  static Tree mend(Tree tree) {
    return tree.rewrite(Repairs::passiveTag)
        .rewrite(Repairs::pastTag)
        .rewrite(Repairs::partitive)
        .rewrite(Repairs::looseSubject)
        .rewrite(Repairs::bracketedReference)
        .rewrite(Repairs::phraseBeforeClause)
        .rewrite(Repairs::missingClause)
        .rewrite(Repairs::strandedAuxiliary)
        .rewrite(Repairs::predicateBeforeSubject)
        .rewrite(Repairs::serialVerb)
        .rewrite(Repairs::clauseAfterModifier);
  }

  /** A verb whose object has become its subject is a participle, whatever its tag says. */
  private static Tree passiveTag(Tree phrase) {
    int verb = phrase.is("VP") ? VerbPhrases.verb(phrase.children()) : -1;
    if (verb < 0 || verb + 1 == phrase.children().size() || !phrase.child(verb).is("VBD")) {
      return phrase;
    }
    Tree object = phrase.child(verb + 1);
    boolean passive = object.is("NP") && object.isEmpty() && Traces.trace(object, "*").isPresent();
    return passive ? phrase.withChild(verb, phrase.child(verb).with(Label.of("VBN"))) : phrase;
  }

  /** A participle that heads a whole clause, and has lost no object, is a past tense. */
  private static Tree pastTag(Tree phrase) {
    if (!phrase.is("S") && !phrase.is("ROOT") && !phrase.is("")) {
      return phrase;
    }
    return phrase.with(phrase.children().stream().map(Repairs::withPastTag).toList());
  }

  private static Tree withPastTag(Tree clause) {
    int at = Tags.indexOf(clause.children(), child -> child.is("VP"));
    boolean active =
        clause.is("S")
            && clause.label().tags().isEmpty()
            && at >= 0
            && !clause.child(at).children().isEmpty()
            && clause.child(at).child(0).is("VBN")
            && clause.child(at).child(0).text().endsWith("ed")
            && clause.children().stream().anyMatch(child -> child.has("SBJ") && !child.isEmpty())
            && clause.child(at).nodes().stream().noneMatch(node -> node.text().equals("*"));
    if (!active) {
      return clause;
    }
    Tree verbPhrase = clause.child(at);
    return clause.withChild(at, verbPhrase.withChild(0, verbPhrase.child(0).with(Label.of("VBD"))));
  }

  /** In "(some of) the books" the first word is the head, and "of" takes all that follows. */
  private static Tree partitive(Tree phrase) {
    if (!phrase.is("NP")
        || phrase.isEmpty()
        || !phrase.child(0).is("QP")
        || Tags.isPossessor(phrase)) {
      return phrase;
    }
    List<Tree> parts = phrase.replacing(0, 1, phrase.child(0).children()).children();
    int of =
        Tags.indexOf(phrase.child(0).children(), c -> c.isWord() && Tags.firstWord(c).equals("of"));
    int first = of > 0 && Tags.firstWord(parts.get(of - 1)).equals("out") ? of - 1 : of;
    if (first < 1
        || parts.get(first - 1).is("IN")
        || parts.stream().skip(of + 1).allMatch(c -> c.isEmpty() || Tags.isPunctuation(c))) {
      return phrase;
    }
    Tree object = Tree.phrase("NP", parts.subList(of + 1, parts.size()));
    Tree whole = Tree.phrase("PP", parts.subList(first, of + 1));
    return phrase.with(
        List.of(
            Tree.phrase("NP", parts.subList(0, first)),
            whole.replacing(of + 1 - first, of + 1 - first, List.of(object))));
  }

  /** A clause that holds only a subject was closed before its verb phrase. */
  private static Tree looseSubject(Tree phrase) {
    boolean loose =
        phrase.is("S")
            && phrase.children().size() == 1
            && phrase.child(0).has("SBJ")
            && !phrase.isEmpty();
    return loose ? phrase.child(0) : phrase;
  }

  /** A reference in brackets, such as "(see page 9)", is a parenthesis like any other. */
  private static Tree bracketedReference(Tree phrase) {
    int at = Tags.indexOf(phrase.children(), child -> child.is("REF"));
    return at > 0 && phrase.child(at - 1).is("-LRB-")
        ? phrase.withChild(at, phrase.child(at).with(Label.of("PRN")))
        : phrase;
  }

  /**
   * In "one wrong word and you are out" the first phrase is no conjunct of the clause. It and the
   * conjunction modify the clause, as "and" does at the start of a sentence.
   */
  private static Tree phraseBeforeClause(Tree phrase) {
    List<Tree> children = phrase.children();
    int clause = Tags.indexOf(children, child -> child.isAny(Tags.CLAUSES));
    if (!phrase.is("UCP") && !phrase.is("FRAG")) {
      return phrase;
    }
    boolean opened =
        clause > 1
            && children.get(clause - 1).is("CC")
            && children.get(clause).children().stream().anyMatch(c -> c.has("SBJ") && !c.isEmpty())
            && Clauses.isMain(children.get(clause));
    return opened
        ? phrase.replacing(
            clause - 1,
            clause + 1,
            List.of(children.get(clause).replacing(0, 0, List.of(children.get(clause - 1)))))
        : phrase;
  }

  /** A subject and its tensed verb phrase that hang loose in a fragment are a clause. */
  private static Tree missingClause(Tree phrase) {
    List<Tree> children = phrase.children();
    int subject = Tags.indexOf(children, child -> child.has("SBJ"));
    int verb = Tags.lastIndexOf(children, child -> child.is("VP") && Clauses.isMain(child));
    if (phrase.isAny(CLAUSAL) || subject < 0 || verb < subject) {
      return phrase;
    }
    return phrase.replacing(
        subject, verb + 1, List.of(Tree.phrase("S", children.subList(subject, verb + 1))));
  }

  /** In "(to verify) and (accept)", as in "(did not) (know)", the first word governs the rest. */
  private static Tree strandedAuxiliary(Tree phrase) {
    List<Tree> children = phrase.children();
    if (!phrase.is("VP")
        || children.size() < 2
        || !children.get(0).is("VP")
        || !opensWith(children.get(children.size() - 1), "VB")) {
      return phrase;
    }
    Tree first = children.get(0);
    int last = first.children().size() - 1;
    if (opensWith(first, "TO") && first.child(last).is("VP")) {
      return phrase.with(first.withChild(last, phrase.withChild(0, first.child(last))).children());
    }
    boolean bare =
        children.size() == 2
            && first.child(0).isAny(Tags.VERBS)
            && first.children().stream().skip(1).allMatch(c -> c.is("RB") || c.is("ADVP"));
    return bare ? phrase.replacing(0, 1, first.children()) : phrase;
  }

  /** In "make sure that it works" the adjective takes the clause, and the verb the adjective. */
  private static Tree predicateBeforeSubject(Tree phrase) {
    int at = Tags.indexOf(phrase.children(), c -> c.is("SINV") || c.is("S"));
    if (!phrase.is("VP") || at < 0) {
      return phrase;
    }
    List<Tree> parts = phrase.child(at).children();
    if (parts.size() != 2 || !parts.get(0).is("ADJP") || !parts.get(1).has("SBJ")) {
      return phrase;
    }
    Tree adjective = parts.get(0);
    Tree subject = parts.get(1).with(parts.get(1).label().without("SBJ")).tagged(Tags.COMPLEMENT);
    int end = adjective.children().size();
    return phrase.replacing(
        at,
        at + 1,
        subject.is("SBAR") && !subject.has("NOM")
            ? List.of(adjective.replacing(end, end, List.of(subject)))
            : List.of(adjective, subject));
  }

  /** In "come pick it up" the bare verb phrase is a complement, though it tells a purpose. */
  private static Tree serialVerb(Tree phrase) {
    int at =
        Tags.indexOf(
            phrase.children(),
            child ->
                child.is("S")
                    && child.has("PRP")
                    && child.children().size() == 2
                    && child.child(0).isEmpty()
                    && opensWith(child.child(1), "VB"));
    return phrase.is("VP") && at > 0
        ? phrase.withChild(at, phrase.child(at).with(phrase.child(at).label().without("PRP")))
        : phrase;
  }

  /**
   * No rule makes a clause modify a modifier. One that ends a prepositional or adverb phrase, and
   * is not its object, becomes a sister of that phrase.
   */
  private static Tree clauseAfterModifier(Tree phrase) {
    List<Tree> children = new ArrayList<>();
    for (Tree child : phrase.children()) {
      int last = child.children().size() - 1;
      boolean trails =
          child.isAny(Set.of("PP", "RRC", "ADVP"))
              && last > (child.is("PP") ? 1 : 0)
              && (child.child(last).is("VP") || child.child(last).is("S"))
              && (child.child(last).is("VP") || Tags.isAdverbial(child.child(last)))
              && child.children().stream().noneMatch(Tags::isConjunction)
              && child.children().subList(0, last).stream().anyMatch(c -> c.is("NP") || c.is("PP"));
      if (trails) {
        children.add(child.with(child.children().subList(0, last)));
        children.add(child.child(last).tagged("ADV"));
      } else {
        children.add(child);
      }
    }
    return phrase.with(children);
  }

  private static boolean opensWith(Tree verbPhrase, String tag) {
    return verbPhrase.is("VP") && !verbPhrase.isEmpty() && verbPhrase.words().get(0).is(tag);
  }
}

package io.lexicat.meaning.syntax;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the phrases that fill a predicate's slots, and takes coordinated ones apart. */
public final class Mentions {
  private static final Set<String> CORRELATIVES =
      Set.of("both", "either", "neither", "not", "also");

  private final Syntax syntax;

  /** The predicate, which is no part of its own arguments. */
  private final int predicate;

  public Mentions(Syntax syntax, int predicate) {
    this.syntax = syntax;
    this.predicate = predicate;
  }

  /**
   * The constituents that fill a slot. There are several only where clusters of arguments are
   * coordinated.
   */
  public List<Constituent> phrases(Slot slot) {
    List<Constituent> phrases = new ArrayList<>(1);
    for (int word = slot.filler(); word >= 0; word = slot.fillers.nextSetBit(word + 1)) {
      Constituent phrase = phrase(word, slot);
      if (!phrases.contains(phrase)) {
        phrases.add(phrase);
      }
    }
    return phrases;
  }

  private Constituent phrase(int word, Slot slot) {
    Constituent node = syntax.leaf(word);
    for (Constituent above = node.parent(); above != null; above = node.parent()) {
      Constituent other = above.headChild == node ? above.dependent : above.headChild;
      boolean joins =
          above.isCoordination()
              ? other != null && slot.fillers.get(other.head)
              : above.headChild == node && above.rule != Rule.TYPE_RAISING;
      if (!joins
          || (above.covers(predicate) && (above.isCoordination() || !slot.seeksPredicate()))) {
        break;
      }
      node = above;
    }
    return node.bare();
  }

  /** What fills a slot: a mention for each conjunct, or else one for the whole. */
  public List<Mention> of(Slot slot, boolean distributed) {
    List<Mention> mentions = new ArrayList<>(1);
    for (Constituent phrase : phrases(slot)) {
      // "Which" takes its noun, and then the clause with the gap.
      Constituent asking =
          phrase.parent() != null
                  && phrase.category.equals(Categories.N)
                  && syntax.pos(phrase.parent().head).startsWith("W")
                  && phrase.parent().category.target().is("S")
              ? phrase.parent()
              : null;
      boolean antecedent = phrase.parent() != null && isModifiedByPredicate(phrase);
      for (Mention mention :
          slot.seeks("PP") ? ofAdjunct(phrase, distributed) : of(phrase, distributed)) {
        // In "no patient who took it", the "no" belongs to the main clause.
        Mention own =
            antecedent
                ? mention.affirmed()
                : slot.seeksPredicate() && !slot.form().equals("adj")
                    ? mention.unmarked()
                    : mention;
        mentions.add(asking == null ? own : own.with(asking.words()));
      }
    }
    return mentions;
  }

  public static Mention whole(Syntax syntax, Slot slot) {
    return new Mentions(syntax, slot.word).of(slot, false).get(0);
  }

  private boolean isModifiedByPredicate(Constituent phrase) {
    Constituent above = phrase;
    while (above.parent() != null && !above.covers(predicate)) {
      above = above.parent();
    }
    Constituent modifier = above.modifier();
    return modifier != null && modifier.covers(predicate) && !above.category.target().is("S");
  }

  /** The same for a constituent. A preposition becomes the lead of each of its objects. */
  public List<Mention> ofAdjunct(Constituent adjunct, boolean distributed) {
    List<Mention> mentions = new ArrayList<>(1);
    for (Mention whole : of(adjunct, distributed)) {
      Slot object = syntax.isVerb(whole.head()) ? null : syntax.object(whole.head());
      if (object == null
          || (syntax.top(object.filler()).covers(whole.head())
              && adjunct.covers(object.filler()))) {
        mentions.add(whole);
        continue;
      }
      BitSet lead = whole.body().get(0, whole.head() + 1);
      if (!distributed && adjunct.bare().isCoordination()) {
        mentions.add(whole.without(lead).after(lead));
        continue;
      }
      boolean collective = syntax.is(whole.head(), WordClass.COLLECTIVE_WORDS);
      // The rest is a further phrase of the preposition's, as in "from May to June".
      BitSet rest = (BitSet) whole.body().clone();
      rest.clear(0, Math.max(whole.head(), syntax.top(object.filler()).last) + 1);
      for (Mention part : of(object, distributed && !collective)) {
        mentions.add(
            part.with(rest).after(lead).negatedBy(whole.negator()).joinedBy(whole.conjunction()));
      }
    }
    return mentions;
  }

  /** A noun phrase loses what is said of it between commas, which makes statements of its own. */
  public List<Mention> of(Constituent phrase, boolean distributed) {
    BitSet asides = syntax.asides();
    List<Mention> mentions = withAsides(phrase, distributed);
    if (asides.isEmpty() || asides.nextClearBit(phrase.first) > phrase.last) {
      return mentions;
    }
    List<Mention> kept = new ArrayList<>(mentions.size());
    for (Mention mention : mentions) {
      Mention rest = mention.without(asides);
      if (rest.body().stream().anyMatch(word -> !syntax.isMark(word))) {
        kept.add(
            asides.get(rest.head()) ? Mention.of(rest.body(), rest.body().length() - 1) : rest);
      }
    }
    return kept.isEmpty() ? mentions : kept;
  }

  private List<Mention> withAsides(Constituent phrase, boolean distributed) {
    Constituent headed = phrase.headChild;
    if (headed != null
        && phrase.dependent != null
        && syntax.asides().nextClearBit(headed.first) >= headed.last + 1
        && syntax.asides().nextClearBit(phrase.first) <= phrase.last) {
      // A dateline or a vocative was parsed as the head.
      return of(phrase.dependent.bare(), distributed);
    }
    Deque<Constituent> spine = new ArrayDeque<>();
    Constituent core = phrase;
    while (core.headChild != null && !isList(core)) {
      spine.push(core);
      core = core.headChild;
    }
    List<Mention> mentions = new ArrayList<>(1);
    if (core.headChild == null) {
      mentions.add(Mention.of(core).negatedBy(syntax.isNegator(core.head) ? core.head : NONE));
    } else if (distributed && !isOneName(core)) {
      addConjuncts(core, mentions);
    } else {
      mentions.add(Mention.of(core));
    }
    for (Constituent step : spine) {
      Constituent dependent = step.dependent;
      if (dependent == null || dependent.covers(predicate) || isAside(step, dependent)) {
        continue;
      }
      int negator = negator(step, dependent);
      boolean silent =
          step.isConjunct()
              || (isCorrelative(dependent) && (mentions.size() > 1 || isConjunct(step)));
      BitSet words = silent ? new BitSet(0) : dependent.words();
      // What brackets add after a list is about its last member.
      int from =
          dependent.first > step.head && syntax.pos(dependent.first).equals("-LRB-")
              ? mentions.size() - 1
              : 0;
      mentions
          .subList(from, mentions.size())
          .replaceAll(
              mention ->
                  mention.with(words).negatedBy(isCorrection(mention) && silent ? NONE : negator));
    }
    return mentions;
  }

  /** Whether it is the second of <i>not this but that</i>. */
  public boolean isCorrection(Mention mention) {
    return syntax.hasLemma(mention.conjunction(), "but") && mention.negator() == NONE;
  }

  private void addConjuncts(Constituent list, List<Mention> mentions) {
    if (list.headChild != null && list.dependent != null) {
      int conjunction = syntax.conjunctionOf(list);
      boolean or = syntax.isOr(conjunction);
      boolean but =
          syntax.hasLemma(conjunction, "but") && conjunction <= list.dependent.bare().first;
      of(list.headChild, true)
          .forEach(first -> mentions.add(first.joinedBy(or ? conjunction : NONE)));
      // The "no" of "no tea, milk or sugar" reaches them all.
      int negator = mentions.get(0).negator();
      int shared = or && syntax.hasLemma(negator, "no") ? negator : NONE;
      of(list.dependent, true)
          .forEach(
              next ->
                  mentions.add(next.joinedBy(or || but ? conjunction : NONE).negatedBy(shared)));
    }
  }

  private boolean isList(Constituent node) {
    return node.isCoordination() && !isApposition(node);
  }

  private static boolean isConjunct(Constituent step) {
    return step.parent() != null && step.parent().isConjunct();
  }

  /**
   * Names that share one determiner or an ampersand are one name: <i>the Food and Drug
   * Administration</i>.
   */
  private boolean isOneName(Constituent list) {
    int conjunction = syntax.conjunctionOf(list);
    return (conjunction == NONE && list.category.target().is("N"))
        || syntax.lemma(conjunction).equals("&")
        || (list.category.equals(Categories.N)
            && syntax.isName(list.head)
            && syntax.isName(list.last)
            && syntax.pos(list.first - 1).equals("DT"));
  }

  /**
   * A second name stays, as in <i>the chairman, Kim Lee</i>, since it is what a reader looks for.
   */
  private boolean isAside(Constituent step, Constituent dependent) {
    if (step.isCoordination()) {
      return !syntax.isName(dependent.head) && !syntax.pos(dependent.head).equals("CD");
    }
    return step.category.equals(Categories.NP)
        && step.modifier() != null
        && dependent.first > step.head
        && syntax.isSetOff(dependent)
        && !syntax.hasLemma(dependent.head, "of")
        && !syntax.isName(dependent.head);
  }

  private int negator(Constituent step, Constituent dependent) {
    if (step.isConjunct()) {
      return syntax.negatorOf(step);
    }
    int word = dependent.bare().first;
    boolean comparative = syntax.lemma(word + 2).equals("than");
    return dependent.last < step.head
            && syntax.isNegator(word)
            && !comparative
            && dependent.bare().last - word < 2
        ? word
        : NONE;
  }

  private boolean isCorrelative(Constituent dependent) {
    Constituent bare = dependent.bare();
    return CORRELATIVES.contains(syntax.lemma(bare.first))
        && (bare.first == bare.last || syntax.is(bare.last, WordClass.LIMITERS));
  }

  /** The grammar derives an apposition as two noun phrases that a mark alone coordinates. */
  public boolean isApposition(Constituent node) {
    if (!node.isCoordination() || !node.category.equals(Categories.NP) || node.dependent == null) {
      return false;
    }
    Constituent list = node.parent();
    while (list != null && list.rule.absorbsMark()) {
      list = list.parent();
    }
    boolean beginsList =
        list != null
            && list.isCoordination()
            && syntax.isName(node.head) == syntax.isName(node.dependent.head)
            && syntax.conjunctionOf(list) != Syntax.NONE;
    return syntax.conjunctionOf(node) == Syntax.NONE && !beginsList;
  }

  /** Whose a noun is: <i>her</i>, or the phrase before <i>'s</i>. */
  public Optional<Mention> possessor(int noun) {
    for (Constituent node = syntax.leaf(noun);
        node != null && node.head == noun;
        node = node.parent()) {
      Constituent owner = node.dependent;
      if (owner != null && owner.category instanceof Functor functor && functor.isDeterminer()) {
        if (syntax.hasPos(owner.head, "POS") && owner.dependent != null) {
          return Optional.of(of(owner.dependent, false).get(0));
        }
        return Optional.of(Mention.of(owner)).filter(any -> syntax.hasPos(owner.head, "PRP$"));
      }
    }
    return Optional.empty();
  }
}

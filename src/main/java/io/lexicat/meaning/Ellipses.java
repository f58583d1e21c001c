package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Subjects;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import java.util.List;
import java.util.Optional;

/**
 * Says a verb again where a later clause leaves it out: <i>and Lee did too</i>, <i>and Lee
 * plums</i>.
 */
record Ellipses(Syntax syntax) {
  /** The frame that an auxiliary or a conjunction stands for. */
  Optional<Frame> at(int word) {
    return syntax.isVerb(word) ? ofAuxiliary(word) : ofGap(word);
  }

  boolean isGap(int word) {
    List<Slot> slots = syntax.slots(word);
    return syntax.hasPos(word, "CC", ",", ":")
        && slots.size() == 3
        && slots.get(2).seeks("NP")
        && slots.get(0).sought().target().is("S");
  }

  private Optional<Frame> ofAuxiliary(int word) {
    var chains = new VerbChains(syntax);
    if (!chains.isOperator(word) || !isStranded(word)) {
      return Optional.empty();
    }
    int before = previousConjunct(chains.highest(word));
    Slot subject = new Subjects(syntax).slotOf(word);
    int verb = before == NONE ? NONE : mainVerb(before);
    if (verb == NONE
        || subject == null
        || (chains.isOperator(verb) && isStranded(verb))
        || !fits(word, verb)) {
      return Optional.empty();
    }
    Frame frame = repeated(verb, subject);
    if (frame.arguments.stream().anyMatch(one -> one.mentions().get(0).negator() != NONE)) {
      return Optional.empty();
    }
    List<Frame.Argument> borrowed = List.copyOf(frame.arguments);
    frame.carrier = word;
    frame.relation.clear();
    frame.addChain(word);
    frame.arguments.removeIf(
        one ->
            syntax.hasLemma(
                one.mentions().get(0).head(), "too", "so", "either", "well", "likewise"));
    // The second clause's own time or place replaces the first's.
    List<Frame.Argument> own =
        frame.arguments.stream().filter(one -> !borrowed.contains(one)).toList();
    frame.arguments.removeIf(
        one ->
            borrowed.contains(one)
                && one.part().compareTo(Frame.Part.ADJUNCT) >= 0
                && (one.part() == Frame.Part.ADVERB || !own.isEmpty()));
    frame.relation.set(verb);
    if (frame.particle != NONE) {
      frame.relation.set(frame.particle);
    }
    frame.finish();
    return Optional.of(frame);
  }

  /** Whether a verb has nothing but its subject, and perhaps <i>so</i> or <i>the same</i>. */
  private boolean isStranded(int verb) {
    Slot subject = syntax.subject(verb);
    return syntax.slots(verb).stream()
        .allMatch(
            slot ->
                slot == subject
                    || syntax.hasLemma(
                        slot.filler(), "so", "same", "too", "likewise", "neither", "nor"));
  }

  /** <i>Was</i> stands only for a phrase of <i>be</i>, and <i>did</i> for any other. */
  private boolean fits(int auxiliary, int verb) {
    boolean copular = syntax.hasLemma(verb, "be") || syntax.hasForm(verb, "pss", "ng");
    return syntax.hasLemma(auxiliary, "be")
        ? copular
        : !copular || !syntax.hasLemma(auxiliary, "do");
  }

  /** The head of the clause that a clause is coordinated with. */
  private int previousConjunct(int word) {
    Constituent top = syntax.top(word);
    for (Constituent node = syntax.leaf(word);
        node != top && node.parent() != null;
        node = node.parent()) {
      if (node.parent().isCoordination() && node.parent().head < word) {
        return node.parent().head;
      }
    }
    Slot governor = syntax.governor(word);
    return governor != null && syntax.hasLemma(governor.word, "so", "neither", "nor")
        ? previousConjunct(governor.word)
        : NONE;
  }

  private int mainVerb(int finite) {
    int verb = new VerbChains(syntax).lowest(finite);
    return syntax.isVerb(verb) ? verb : syntax.isVerb(finite) ? finite : NONE;
  }

  private Frame repeated(int verb, Slot subject) {
    var frame = new Frame(syntax, verb);
    frame.subjects.clear();
    frame.subjects.addAll(new Mentions(syntax, subject.word).of(subject, true));
    frame.probability *= subject.probability();
    return frame;
  }

  /**
   * In gapping the conjunction takes the new subject, and then the phrase that replaces the like
   * one.
   */
  private Optional<Frame> ofGap(int word) {
    List<Slot> slots = syntax.slots(word);
    if (!isGap(word)) {
      return Optional.empty();
    }
    int verb = mainVerb(slots.get(0).filler());
    if (verb == NONE) {
      return Optional.empty();
    }
    Slot remnant = slots.get(1);
    Frame frame = repeated(verb, slots.get(2));
    List<Mention> phrases = new Mentions(syntax, word).of(remnant, true);
    String preposition = syntax.lemma(phrases.get(0).preposition());
    List<Frame.Argument> like =
        frame.arguments.stream()
            .filter(
                one ->
                    one.part() != Frame.Part.ADVERB
                        && syntax.lemma(one.mentions().get(0).preposition()).equals(preposition))
            .toList();
    Frame.Argument replaced =
        like.isEmpty()
            ? frame.arguments.stream()
                .filter(one -> one.mentions().get(0).preposition() != NONE)
                .reduce((first, second) -> second)
                .orElse(null)
            : like.get(0);
    frame.arguments.remove(replaced);
    frame.add(
        replaced == null ? Frame.Part.ADJUNCT : replaced.part(),
        phrases,
        replaced == null ? Optional.empty() : replaced.circumstance());
    frame.probability *= remnant.probability();
    frame.finish();
    return Optional.of(frame);
  }
}

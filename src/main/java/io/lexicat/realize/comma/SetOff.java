package io.lexicat.realize.comma;

import io.lexicat.ccg.Derivation;
import io.lexicat.realize.hypertag.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The gaps where a form asks for a comma or forbids one, around the phrases that it calls
 * restrictive or not. A gap has the number of the word before it, among the words that are no
 * commas.
 */
record SetOff(BitSet required, BitSet forbidden) {
  static SetOff of(Derivation derivation, List<Word> words) {
    var gaps = new SetOff(new BitSet(), new BitSet());
    if (words.stream().allMatch(word -> word.commas() == Word.Commas.FREE)) {
      return gaps;
    }
    List<Integer> scoredBefore = new ArrayList<>(List.of(0));
    words.forEach(
        word ->
            scoredBefore.add(
                scoredBefore.get(scoredBefore.size() - 1) + (word.isScored() ? 1 : 0)));
    for (Derivation node : derivation.nodes()) {
      if (node instanceof Derivation.Binary step
          && step.headIsLeft()
          && step.right().category().isModifier()) {
        List<Derivation.Leaf> leaves = step.right().leaves();
        int before = scoredBefore.get(leaves.get(0).index()) - 1;
        Word.Commas commas = words.get(step.right().head().index()).commas();
        if (before >= 0 && commas == Word.Commas.AROUND) {
          gaps.required.set(before);
          gaps.required.set(scoredBefore.get(leaves.get(leaves.size() - 1).index() + 1) - 1);
        } else if (before >= 0 && commas == Word.Commas.NONE) {
          gaps.forbidden.set(before);
        }
      }
    }
    return gaps;
  }
}

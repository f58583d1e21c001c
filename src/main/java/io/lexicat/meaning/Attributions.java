package io.lexicat.meaning;

import io.lexicat.ccg.Functor;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.WordClass;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the phrases beside a clause that give it to someone else than the writer. */
record Attributions(Syntax syntax) {

  /** The source of a modifier such as <i>according to the guide</i> or <i>under the plan</i>. */
  Optional<Mention> ofPhrase(Constituent modifier) {
    Constituent bare = modifier.bare();
    int head = modifier.head;
    boolean apart =
        syntax.isSetOff(modifier)
            || (modifier.category instanceof Functor functor && functor.isForward());
    int opener =
        syntax.lemma(head).startsWith("accord") && syntax.hasLemma(head + 1, "to")
            ? head + 1
            : syntax.hasLemma(head, "as") && syntax.hasLemma(head + 1, "per") ? head + 1 : head;
    if (apart
        && syntax.hasLemma(bare.first, "as", "so")
        && syntax.hasLemma(bare.first + 1, "far")
        && syntax.hasLemma(bare.first + 2, "as")
        && syntax.hasLemma(bare.last, "know", "tell", "see", "recall", "remember", "aware")) {
      int end =
          IntStream.range(bare.first + 3, bare.last)
              .filter(syntax::isVerb)
              .findFirst()
              .orElse(bare.last);
      return Optional.of(Mention.of(bare.first + 3, end - 1, end - 1))
          .filter(source -> !source.isEmpty());
    }
    Optional<Mention> teller = apart ? teller(bare) : Optional.empty();
    if (teller.isPresent()) {
      return teller;
    }
    Slot object = syntax.object(opener);
    if (object == null || opener >= bare.last) {
      return Optional.empty();
    }
    int noun = object.filler();
    // A method is followed, and says nothing.
    boolean attributes =
        switch (syntax.lemma(opener)) {
          case "to", "per" ->
              (opener > head || syntax.hasLemma(opener, "per"))
                  ? (apart && !isRate(opener, noun)) || syntax.is(noun, WordClass.REPORTS)
                  : apart && isOpinion(opener, noun);
          case "in" -> isOpinion(opener, noun) || (apart && syntax.is(noun, WordClass.FICTIONS));
          case "by", "on", "from" ->
              apart
                  && (isOpinion(opener, noun)
                      || (syntax.hasLemma(opener, "by") && syntax.is(noun, WordClass.OPINIONS)));
          case "under" -> apart && syntax.is(noun, WordClass.PLANS);
          default -> false;
        };
    return attributes && !syntax.hasLemma(opener + 1, "our", "my")
        ? Optional.of(Mention.of(opener + 1, bare.last, noun))
        : Optional.empty();
  }

  /** The source of <i>as the guide tells it</i> or <i>to hear the guide tell it</i>. */
  private Optional<Mention> teller(Constituent phrase) {
    int first = phrase.first + (syntax.hasLemma(phrase.first, "as") ? 1 : 2);
    int verb = phrase.last - 1;
    boolean opens =
        syntax.hasLemma(phrase.first, "as") || syntax.hasLemma(phrase.first + 1, "hear", "way");
    return opens
            && first < verb
            && syntax.hasLemma(phrase.last, "it")
            && syntax.hasLemma(verb, "tell", "see", "put", "describe", "have", "recall", "remember")
        ? Optional.of(Mention.of(first, verb - 1, verb - 1))
        : Optional.empty();
  }

  /** <i>Per head</i> has a bare common noun. */
  private boolean isRate(int preposition, int noun) {
    return syntax.hasLemma(preposition, "per")
        && noun == preposition + 1
        && syntax.hasPos(noun, "NN", "FW");
  }

  /** It must be someone's. <i>In view of</i> gives a reason, and <i>in other words</i> nothing. */
  private boolean isOpinion(int preposition, int noun) {
    return syntax.is(noun, WordClass.OPINIONS)
        && (new Mentions(syntax, noun).possessor(noun).isPresent()
            || (syntax.hasLemma(preposition + 1, "the")
                && syntax.hasLemma(noun + 1, "of")
                && ((preposition == 0 && syntax.hasPos(noun, "NNS"))
                    || !syntax.hasLemma(noun, "eye", "version", "count", "calculation"))));
  }
}

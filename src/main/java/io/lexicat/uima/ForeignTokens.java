package io.lexicat.uima;

import io.lexicat.tag.FusedCategories;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.Taggers;
import io.lexicat.tag.policy.Kept;
import io.lexicat.text.Clitics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Tags the tokens of other segmenters as the treebank's words, and leaves them as they are. */
final class ForeignTokens {
  private ForeignTokens() {}

  /** Nothing, unless the model is English and some tokens are not cut as it knows them. */
  private static Optional<Clitics> cut(List<String> tokens, TaggerModel model, boolean usersModel) {
    return model.language().equals(Languages.ENGLISH)
        ? Clitics.in(tokens, token -> usersModel && !model.seenWith(token).isEmpty())
        : Optional.empty();
  }

  /** A token gets the POS tags of its first word. */
  static List<TagChoices> pos(
      List<String> tokens, TaggerModel model, boolean usersModel, double beta) {
    Optional<Clitics> cut = cut(tokens, model, usersModel);
    List<TagChoices> tags = model.tag(TaggerInput.of(cut.map(Clitics::words).orElse(tokens)), beta);
    return cut.map(words -> ofFirstWords(words, tags)).orElse(tags);
  }

  static List<Kept> supertags(
      TaggerInput tokens,
      TaggerModel model,
      boolean usersModel,
      Function<TaggerInput, List<Kept>> tagging) {
    Optional<Clitics> found =
        model.needsPos() ? cut(tokens.words(), model, usersModel) : Optional.empty();
    if (found.isEmpty()) {
      return tagging.apply(tokens);
    }
    Clitics cut = found.get();
    List<TagChoices> pos =
        new ArrayList<>(Taggers.withPos(Taggers.load(Taggers.SHIPPED_POS), cut.words()).pos());
    for (int t = 0; t < tokens.words().size(); t++) {
      if (cut.ofToken(t, cut.words()).equals(List.of(tokens.words().get(t)))) {
        pos.set(cut.starts().get(t), tokens.pos().get(t));
      }
    }
    List<Kept> kept = tagging.apply(new TaggerInput(cut.words(), pos));
    List<TagChoices> ofWords = kept.stream().map(Kept::tags).toList();
    List<TagChoices> ofTokens =
        model.formalism().equals(TaggerModel.CCG)
            ? FusedCategories.of(cut, ofWords)
            : ofFirstWords(cut, ofWords);
    return IntStream.range(0, ofTokens.size())
        .mapToObj(
            t ->
                new Kept(
                    ofTokens.get(t),
                    cut.ofToken(t, kept).size() == 1
                        ? cut.ofToken(t, kept).get(0).tagClass()
                        : Optional.empty()))
        .toList();
  }

  /** An apostrophe that was cut out goes with the word after it. */
  private static List<TagChoices> ofFirstWords(Clitics cut, List<TagChoices> ofWords) {
    return cut.starts().subList(0, cut.starts().size() - 1).stream().map(ofWords::get).toList();
  }
}

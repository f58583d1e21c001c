package io.lexicat.analysis;

import io.lexicat.tag.FusedCategories;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.network.NetworkTagger;
import io.lexicat.tag.policy.Kept;
import io.lexicat.tag.policy.Offer;
import io.lexicat.tag.policy.Policy;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.text.Clitics;
import io.lexicat.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A tagger as users run it. Where another segmenter has cut the text otherwise than the treebank,
 * the model sees the treebank's words, and the tokens get their tags.
 *
 * @param usersModel whether the user trained the model, which may then know a token such as
 *     <i>don't</i> and have POS tags of its own
 */
public record TokenTagger(TaggerModel model, boolean usersModel) implements Tagger {

  /** Takes a model's shipped name or its path, and refuses a model of another formalism. */
  public static TokenTagger load(String model, String formalism) {
    return new TokenTagger(Taggers.load(model, formalism), !Taggers.isShipped(model));
  }

  /** The same for a model of any formalism but POS tags. */
  public static TokenTagger loadSupertagger(String model) {
    return new TokenTagger(Taggers.loadSupertagger(model), !Taggers.isShipped(model));
  }

  public Language language() {
    return Language.of(model.language());
  }

  @Override
  public List<TagChoices> tag(TaggerInput tokens, double beta) {
    return tagsOf(within(tokens, beta));
  }

  /** Each token's tags within a factor β of its best. */
  public List<Kept> within(TaggerInput tokens, double beta) {
    return asTokens(
        tokens,
        words ->
            model.tag(words, beta).stream().map(tags -> new Kept(tags, Optional.empty())).toList());
  }

  /** The tags that a policy keeps for each token. */
  public List<Kept> keep(TaggerInput tokens, Policy policy) {
    return asTokens(tokens, words -> policy.keep(Offer.of(model, words, policy.beta())));
  }

  /** A tagger that gives what a policy keeps, at any β. */
  public Tagger under(Policy policy) {
    return (tokens, unused) -> tagsOf(keep(tokens, policy));
  }

  private static List<TagChoices> tagsOf(List<Kept> kept) {
    return kept.stream().map(Kept::tags).toList();
  }

  private List<Kept> asTokens(TaggerInput tokens, Function<TaggerInput, List<Kept>> tagging) {
    Optional<Clitics> found =
        knowsTreebankWords()
            ? language()
                .clitics(tokens.words(), token -> usersModel && !model.seenWith(token).isEmpty())
            : Optional.empty();
    if (found.isEmpty()) {
      return tagging.apply(tokens);
    }
    Clitics cut = found.get();
    List<Kept> kept =
        tagging.apply(
            new TaggerInput(cut.words(), model.needsPos() ? posOfWords(cut, tokens) : List.of()));
    List<TagChoices> ofTokens =
        model.formalism().equals(TaggerModel.CCG)
            ? FusedCategories.of(cut, tagsOf(kept))
            : ofFirstWords(cut, tagsOf(kept));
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

  /** A network's CCG and LTAG heads need no POS tags, and yet learnt the treebank's words. */
  private boolean knowsTreebankWords() {
    return (model.formalism().equals(TaggerModel.POS)
        || model.needsPos()
        || (model instanceof NetworkTagger && !model.formalism().equals(TaggerModel.HPSG)));
  }

  /** A word keeps the POS tags of its token, unless that was cut. */
  private static List<TagChoices> posOfWords(Clitics cut, TaggerInput tokens) {
    List<TagChoices> pos =
        new ArrayList<>(Taggers.withPos(Taggers.load(Taggers.SHIPPED_POS), cut.words()).pos());
    for (int t = 0; t < tokens.words().size(); t++) {
      if (cut.ofToken(t, cut.words()).equals(List.of(tokens.words().get(t)))) {
        pos.set(cut.starts().get(t), tokens.pos().get(t));
      }
    }
    return pos;
  }

  /** An apostrophe that was cut out goes with the word after it. */
  private static List<TagChoices> ofFirstWords(Clitics cut, List<TagChoices> ofWords) {
    return cut.starts().subList(0, cut.starts().size() - 1).stream().map(ofWords::get).toList();
  }
}

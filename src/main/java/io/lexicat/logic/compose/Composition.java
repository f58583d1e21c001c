package io.lexicat.logic.compose;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.logic.FormEditor;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Perfects;
import io.lexicat.logic.WordOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The logical form of a sentence, and where its nodes came from.
 *
 * @param sources one for each node. They serve to train and to score, and are no part of the form
 */
public record Composition(LogicalForm form, List<Source> sources) {
  /**
   * The words of a node.
   *
   * @param token the position of the one that heads them
   * @param first the position of the first: a name has several
   */
  public record Source(int token, int first, int last, Category category) {}

  /** Composes along any derivation. The fragments of a partial one give a root each. */
  public static Composition of(Derivation derivation, List<String> words, List<String> pos) {
    return of(derivation, words, pos, Names::joined);
  }

  /** The same with a node for each word of a name, as a form may have them. */
  public static Composition wordByWord(
      Derivation derivation, List<String> words, List<String> pos) {
    return of(derivation, words, pos, draft -> draft);
  }

  private static Composition of(
      Derivation derivation, List<String> words, List<String> pos, UnaryOperator<Draft> names) {
    Clusters.Spelled spelled = Clusters.spellOut(derivation);
    List<Integer> origins = spelled.origins();
    List<Category> categories = Perfects.categories(derivation, words);
    List<Token> tokens =
        IntStream.range(0, origins.size())
            .mapToObj(
                at ->
                    new Token(
                        words.get(origins.get(at)),
                        pos.get(origins.get(at)),
                        categories.get(origins.get(at)),
                        spelled.copies().get(at)))
            .toList();
    Draft draft = styled(names.apply(new Composer(tokens).compose(spelled.derivation())));
    List<Source> sources = new ArrayList<>();
    for (int n = 0; n < draft.form().size(); n++) {
      int at = draft.position(n);
      int first = at;
      int last = at;
      if (draft.form().node(n).predicate().contains(" ")) {
        IntPredicate inName =
            i ->
                i >= 0
                    && i < tokens.size()
                    && draft.served().get(i) == at
                    && (tokens.get(i).isName() || tokens.get(i).pos().equals("CD"));
        while (inName.test(first - 1)) {
          first--;
        }
        while (inName.test(last + 1)) {
          last++;
        }
      }
      sources.add(
          new Source(
              origins.get(at), origins.get(first), origins.get(last), tokens.get(at).category()));
    }
    return new Composition(draft.form().withPlainIds(), List.copyOf(sources));
  }

  private static Draft styled(Draft draft) {
    if (draft.form().size() == 0) {
      return draft;
    }
    var form = new FormEditor(draft.form());
    WordOrder order = draft.order();
    new Arrangement(draft, order, form).note();
    PunctuationFeatures.note(draft, order, form);
    return draft.with(form.finish());
  }

  /** The form with its nodes' offsets, given those of each token. */
  public LogicalForm located(IntFunction<Node.Offsets> tokens) {
    return form.withOffsets(
        n ->
            Optional.of(
                new Node.Offsets(
                    tokens.apply(sources.get(n).first).begin(),
                    tokens.apply(sources.get(n).last).end())));
  }
}

package io.lexicat.realize;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.analysis.Rereader;
import io.lexicat.base.Settings;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Relation;
import io.lexicat.realize.hypertag.Hypertagger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever the graph, the realizer says every node once, and only the graph matters. */
class RandomFormsTest {
  private static final List<String> PREDICATES =
      List.of(
          "be", "and", "the", "a", "he", "of", "eat", "which", "(", "\"", ";", "will", "big", "dog",
          "to");

  /** All but those that let a word go unsaid. */
  private static final List<Attribute> ATTRIBUTES =
      Stream.of(Attribute.values())
          .filter(one -> one != Attribute.ELIDED && one != Attribute.OPTIONAL)
          .toList();

  private static final List<Relation> RELATIONS =
      Stream.of(Relation.values()).filter(one -> one != Relation.OR).toList();

  private final Hypertagger hypertagger = Hypertagger.load(Hypertagger.SHIPPED);
  private final RealizerModel model = RealizerModel.load(RealizerModel.SHIPPED);
  private final Realizer realizer =
      new Realizer(model, model.languageModel(), new Rereader(), Settings.NONE);

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private RealizedSentence best(LogicalForm form) {
    return realizer.realize(form, hypertagger.tag(form, RealizerSettings.WIDEST_BETA)).get(0);
  }

  @Test
  void everyNodeIsSaidOnceInWhateverOrderTheGraphIsGiven() {
    Random random = new Random(1);

    for (int trial = 0; trial < 300; trial++) {
      List<Node> nodes = new ArrayList<>();
      List<Link> links = new ArrayList<>();
      int size = 1 + random.nextInt(9);
      for (int n = 0; n < size; n++) {
        Set<Attribute> attributes =
            random.nextBoolean() ? Set.of() : Set.of(any(ATTRIBUTES, random));
        nodes.add(
            new Node(
                "x" + n,
                random.nextInt(3) == 0 ? "zq" + n + "k" : any(PREDICATES, random),
                attributes));
        for (int parents = n == 0 ? 0 : any(List.of(0, 1, 1, 1, 1, 1, 2), random);
            parents > 0;
            parents--) {
          links.add(new Link(random.nextInt(n), any(RELATIONS, random), n));
        }
      }
      RealizedSentence sentence = best(LogicalForm.of(nodes, links, List.of(0)));
      for (Node node : nodes.stream().filter(one -> one.predicate().startsWith("zq")).toList()) {
        assertThat(sentence.tokens())
            .filteredOn(token -> token.toLowerCase(Locale.ROOT).startsWith(node.predicate()))
            .hasSize(1);
      }
      List<Node> shuffled = new ArrayList<>(nodes);
      Collections.shuffle(shuffled, random);
      Collections.shuffle(links, random);
      IntUnaryOperator place = n -> shuffled.indexOf(nodes.get(n));
      List<Link> moved =
          links.stream()
              .map(
                  l ->
                      new Link(
                          place.applyAsInt(l.head()),
                          l.relation(),
                          place.applyAsInt(l.dependent())))
              .toList();
      assertThat(best(LogicalForm.of(shuffled, moved, List.of(place.applyAsInt(0)))))
          .usingRecursiveComparison()
          .ignoringFields("unexpressed")
          .isEqualTo(sentence);
    }
  }
}

package io.lexicat.ud;

import static io.lexicat.ud.EisnerTest.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.network.HeadNames;
import io.lexicat.network.Network;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LabellerTest {
  @Test
  void anyScoresGiveATreeThatKeepsTheGuidelines() {
    Network network = Network.load(Network.FAST);
    var labels =
        new UdScores.Labels(
            network.labels(HeadNames.UPOS),
            network.labels(HeadNames.UD_FEATURES),
            network.labels(HeadNames.UD_RELATIONS));
    var random = new Random(9);
    for (int trial = 0; trial < 200; trial++) {
      int length = 1 + random.nextInt(12);
      var scores =
          new UdScores(
              labels,
              rows(length, labels.upos().size(), random),
              rows(length, labels.features().size(), random),
              rows(length, length + 1, random),
              heads -> rows(length, labels.relations().size(), random));

      List<UdTree.Word> words = Labeller.of(scores, Eisner.heads(scores.attachments()));

      for (int i = 0; i < length; i++) {
        UdTree.Word word = words.get(i);
        String relation = word.basic().universal();
        int head = word.basic().head();
        assertThat(relation.equals("root")).isEqualTo(head == 0);
        assertThat(word.upos().equals("PUNCT") && head > 0).isEqualTo(relation.equals("punct"));
        assertThat(head > i && Guidelines.isRightward(relation)).isFalse();
        assertThat(
                head == 0
                    || Guidelines.mayGovern(words.get(head - 1).basic().universal(), relation))
            .isTrue();
        assertThat(words)
            .filteredOn(other -> other.basic().equals(new UdTree.Edge(head, "obj")))
            .hasSizeLessThan(2);
      }
    }
  }
}

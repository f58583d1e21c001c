package io.lexicat.train;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Dependencies;
import io.lexicat.ccg.Dependency;
import io.lexicat.ccg.Rules;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.TextInput;
import io.lexicat.format.TreebankSentence;
import io.lexicat.format.Treebanks;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedObjectsTest {
  @Test
  void clausesAreCoordinatedWithAndWithoutASharedObject() {
    String trees =
        """
        (S (NP-SBJ (PRP We)) (VP (VBD baked) (NP (NN bread)) (ADVP-TMP (RB today))))
        (S (NP-SBJ (NNP Kim)) (VP (VBD slept)))
        (S (NP-SBJ (DT The) (NN shop)) (VP (VBD sold) (NP (NNS cakes))))
        """;
    List<TreebankSentence> all =
        SharedObjects.addTo(
            Treebanks.readPenn(new TextInput("test", trees.repeat(50)), Hyphens.JOINED));
    List<TreebankSentence> added = all.subList(150, all.size());
    assertThat(added)
        .extracting(s -> String.join(" ", s.words()))
        .containsExactly(
            "We baked and the shop sold cakes .", "Kim slept and the shop sold cakes .");
    assertThat(added).allMatch(s -> Rules.replays(s.derivation().orElseThrow()));
    assertThat(Dependencies.of(added.get(0).derivation().orElseThrow(), added.get(0).words()))
        .contains(new Dependency(1, Category.parse("(S[dcl]\\NP)/NP"), 2, 6));
  }
}

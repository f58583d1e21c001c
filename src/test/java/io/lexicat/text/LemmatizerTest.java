package io.lexicat.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class LemmatizerTest {
  /** Each pair is written word>lemma. */
  private static void assertLemmas(String pos, String pairs) {
    for (String pair : pairs.split(" ", -1)) {
      String[] parts = pair.split(">", -1);
      assertThat(English.lemmatizer().lemma(parts[0], pos)).as(pair).isEqualTo(parts[1]);
    }
  }

  @Test
  void irregularVerbsKeepTheirPrefix() {
    assertLemmas(
        "VBD", "was>be Went>go undertook>undertake misled>mislead co-wrote>co-write lay>lie");
    assertLemmas("VBD", "handled>handle relied>rely lied>lie");
  }

  @Test
  void tagDecidesBetweenLemmas() {
    assertLemmas("VBZ", "leaves>leave analyses>analyse has>have goes>go focuses>focus tries>try");
    assertLemmas("NNS", "leaves>leaf analyses>analysis");
    assertLemmas("VB", "found>found saw>saw");
    assertLemmas("VBD", "found>find saw>see");
  }

  @Test
  void doubledConsonantIsUndone() {
    assertLemmas(
        "VBD",
        "stopped>stop referred>refer labelled>label compelled>compel fuelled>fuel panicked>panic");
    assertLemmas("VBD", "added>add filled>fill passed>pass misspelled>misspell stuffed>stuff");
  }

  @Test
  void silentVowelIsRestored() {
    assertLemmas(
        "VBG",
        "hoping>hope hopping>hop making>make writing>write dying>die dyeing>dye seeing>see goin'>go");
    assertLemmas(
        "VBG", "singing>sing changing>change visiting>visit opening>open requiring>require");
    assertLemmas(
        "VBN",
        "agreed>agree needed>need created>create treated>treat phosphorylated>phosphorylate");
  }

  @Test
  void pluralsIncludeLatinAndGreekOnes() {
    assertLemmas(
        "NNS",
        "cities>city movies>movie boxes>box cases>case viruses>virus houses>house heroes>hero");
    assertLemmas(
        "NNS",
        "women>woman firemen>fireman specimens>specimen species>species runners-up>runner-up");
    assertLemmas(
        "NNS",
        "larvae>larva loci>locus alveoli>alveolus hypotheses>hypothesis mitochondria>mitochondrion");
  }

  @Test
  void degreesGoBackToThePositive() {
    assertLemmas(
        "JJR", "better>good bigger>big happier>happy larger>large longer>long simpler>simple");
    assertLemmas("RBS", "best>well earliest>early most>most");
  }

  @Test
  void cliticsAreSpelledOut() {
    assertLemmas("MD", "wo>will ca>can ’ll>will 'd>would");
    assertLemmas("RB", "n’t>not");
    assertLemmas("VBZ", "'s>be");
    assertLemmas("POS", "’s>'s");
    assertLemmas("PRP", "'s>we me>I I>I");
  }

  @Test
  void namesKeepTheirCapitals() {
    assertLemmas("NNP", "Leeds>Leeds");
    assertLemmas("NNPS", "Alps>Alps");
    assertLemmas("NNS", "mRNAs>mRNA Reports>report ENGINES>engine");
    assertLemmas("NN", "DNA>DNA Bmp2>Bmp2");
  }

  @Provide
  Arbitrary<String> tags() {
    return Arbitraries.of("NNS", "VBD", "VBG", "VBZ", "JJR", "RBS", "NN", "");
  }

  @Property(seed = "13", tries = 3000)
  void everyWordHasLemma(
      @ForAll
          @Chars({'s', 'e', 'd', 'i', 'n', 'g', 'y', 'a', 'S', 'İ', '-', '\''})
          @StringLength(min = 1, max = 6)
          String word,
      @ForAll("tags") String pos) {
    assertThat(English.lemmatizer().lemma(word, pos)).isNotEmpty();
  }
}

package io.lexicat.format.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.format.io.TextInput;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProseTest {
  private static List<String> blocks(Prose prose) {
    return prose.blocks().stream()
        .map(block -> (block.heading() ? "# " : "") + block.span().of(prose.text().text()))
        .toList();
  }

  private static String sourceOf(String word, Prose prose, String source) {
    int begin = prose.text().text().indexOf(word);
    return prose.text().inSource(new Span(begin, begin + word.length())).of(source);
  }

  @Test
  void aPageGivesWhatABrowserShowsAsProse() {
    String page =
        """
        <html><head><title>Mill | Site</title><script>let a = "<p>";</script></head><body>
        <nav><a href="/">Home</a></nav><h1>The <em>old</em> mill</h1>
        <p>Its wheel
           doesn&rsquo;t turn.<!-- why? --><span hidden>Secret.</span><p>H<sub>2</sub>O &amp; salt
        <ul><li>One<li>Two<br><br>Three</ul><pre>make all</pre>""";
    Prose prose = Prose.ofHtml(page);
    assertThat(blocks(prose))
        .containsExactly(
            "# The old mill", "Its wheel doesn’t turn.", "H2O & salt", "One", "Two", "Three");
    assertThat(sourceOf("n’t", prose, page)).isEqualTo("n&rsquo;t");
    assertThat(sourceOf("H2O", prose, page)).isEqualTo("H<sub>2</sub>O");
  }

  @Test
  void theTitleIsTheHeadingOfAPageThatHasNoOther() {
    assertThat(blocks(Prose.ofHtml("<title>Mills</title>They turn.")))
        .containsExactly("# Mills", "They turn.");
  }

  @Test
  void markdownLosesItsMarksCodeAndFrontMatter() {
    String notes =
        """
        ---
        author: someone
        ---
        Mills
        =====
        > See [the *wheel*](w.md) ![a wheel](w.png)
        > and `oil` it \\* twice.

            indented code

        | Part | State |
        |---|---|
        | Axle | It creaks. |

        <p>Raw &lt;HTML&gt;.</p>
        """;
    Prose prose = Prose.ofMarkdown(notes);
    assertThat(blocks(prose))
        .containsExactly(
            "# Mills",
            "See the wheel and oil it * twice.",
            "Part",
            "State",
            "Axle",
            "It creaks.",
            "Raw <HTML>.");
    assertThat(List.of("wheel", "oil", "twice", "creaks", "Raw"))
        .allSatisfy(word -> assertThat(sourceOf(word, prose, notes)).isEqualTo(word));
  }

  @Test
  void anArticleLosesItsMetadataReferencesAndNumberedCitations() {
    String article =
        """
        <!DOCTYPE article SYSTEM "absent.dtd"><article><front><article-meta><article-id>7</article-id>
        <title-group><article-title>On hens</article-title></title-group><contrib>A. Author</contrib>
        <abstract><p>Hens lay &alpha; eggs [<xref ref-type="bibr">1</xref>,<xref ref-type="bibr">2</xref>].</p></abstract>
        </article-meta></front><body><sec><label>1.</label><title>Results</title>
        <p>As <xref ref-type="bibr">Lee (2001)</xref> saw<fig><caption><p>A hen.</p></caption></fig>,
        they sit (Figure <xref ref-type="fig">2</xref>).</p></sec></body>
        <back><ref-list><ref><article-title>On cocks</article-title></ref></ref-list></back></article>""";
    Prose prose = Prose.ofJats(new TextInput("a", article));
    assertThat(blocks(prose))
        .containsExactly(
            "# On hens",
            "Hens lay α eggs.",
            "# Results",
            "As Lee (2001) saw, they sit (Figure 2).",
            "A hen.");
    assertThat(sourceOf("α", prose, article)).isEqualTo("&alpha;");
    assertThatThrownBy(() -> Prose.ofJats(new TextInput("a", "<note>Hens lay.</note>")))
        .hasMessageContaining("no JATS article");
  }

  @Test
  void everyWordLeadsBackToItsOwnPlace() {
    var random = new Random(1);
    List<String> gaps =
        List.of(" ", "\r\n  ", " <b>", "</b> ", "<p>", "&nbsp;", " <!-- w --> ", "<br>", "<td> ");
    for (int round = 0; round < 100; round++) {
      var page = new StringBuilder();
      for (int i = 0; i < 20; i++) {
        page.append(gaps.get(random.nextInt(gaps.size()))).append("w").append(i).append("x");
      }
      Prose prose = Prose.ofHtml(page.toString());
      for (int i = 0; i < 20; i++) {
        assertThat(sourceOf("w" + i + "x", prose, page.toString()))
            .as("%s", page)
            .isEqualTo("w" + i + "x");
      }
    }
  }

  @Test
  void aRaisedNumberStaysApartFromWhatIsBeforeIt() {
    String page = "We saw 10<sup>-6</sup> g of Ca<sup>2+</sup>.";
    Prose prose = Prose.ofHtml(page);
    assertThat(blocks(prose)).containsExactly("We saw 10⁻⁶ g of Ca2+.");
    assertThat(sourceOf("⁻⁶", prose, page)).isEqualTo("-6");
  }

  @Test
  void githubsBoxesTasksAndFootnotesLeaveOnlyTheirWords() {
    assertThat(
            blocks(
                Prose.ofMarkdown(
                    "> [!NOTE]\n> Hens lay.[^1]\n\n- [x] Feed them\n\n[^1]: Mostly.\n")))
        .containsExactly("Hens lay.", "Feed them", "Mostly.");
  }
}

package io.lexicat.format.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.format.io.TextInput;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProseTest {
  private static Prose html(String source) {
    return Prose.ofHtml(new TextInput("a", source));
  }

  private static Prose markdown(String source) {
    return Prose.ofMarkdown(new TextInput("a", source));
  }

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
        <ul><li>One<li>Two<br><br>Three</ul><pre><code>make all</code></pre>""";
    Prose prose = html(page);
    assertThat(blocks(prose))
        .containsExactly(
            "# The old mill", "Its wheel doesn’t turn.", "H2O & salt", "One", "Two", "Three");
    assertThat(sourceOf("n’t", prose, page)).isEqualTo("n&rsquo;t");
    assertThat(sourceOf("H2O", prose, page)).isEqualTo("H<sub>2</sub>O");
  }

  @Test
  void theTitleIsTheHeadingOfAPageThatHasNoOther() {
    assertThat(blocks(html("<title>Mills</title>They turn.")))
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
    Prose prose = markdown(notes);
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
    Prose prose = ArticleFormat.JATS.read(new TextInput("a", article));
    assertThat(blocks(prose))
        .containsExactly(
            "# On hens",
            "Hens lay α eggs.",
            "# Results",
            "As Lee (2001) saw, they sit (Figure 2).",
            "A hen.");
    assertThat(sourceOf("α", prose, article)).isEqualTo("&alpha;");
    assertThatThrownBy(() -> ArticleFormat.JATS.read(new TextInput("a", "<note>Hens lay.</note>")))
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
      Prose prose = html(page.toString());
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
    Prose prose = html(page);
    assertThat(blocks(prose)).containsExactly("We saw 10⁻⁶ g of Ca2+.");
    assertThat(sourceOf("⁻⁶", prose, page)).isEqualTo("-6");
  }

  @Test
  void githubsBoxesTasksAndFootnotesLeaveOnlyTheirWords() {
    assertThat(blocks(markdown("> [!NOTE]\n> Hens lay.[^1]\n\n- [x] Feed them\n\n[^1]: Mostly.\n")))
        .containsExactly("Hens lay.", "Feed them", "Mostly.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<head><title/><script src='a.js'/><style/></head><p>Hens lay.</p> | Hens lay.",
        "<span hidden='hidden'/><textarea/><p>Hens lay.</p> | Hens lay.",
        "<p>Hens <s>crow</s><strike>bark</strike> lay.</p> | Hens lay.",
        "<p>It is 2<sup>n</sup> on the 3<sup>rd</sup>, or 101<sub>2</sub>.</p> | It is 2^n on the 3rd, or 101₂.",
        "<p>Take <math><mn>1</mn> <mfrac><mn>3</mn> <mn>4</mn></mfrac></math> cups.</p> | Take 1 3/4 cups.",
        "<p>So <m:math><m:msup><m:mn>5</m:mn><m:mrow><m:mo>−</m:mo><m:mn>2</m:mn></m:mrow></m:msup></m:math> g.</p> | So 5⁻² g.",
        "<p>So <math><mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><msqrt><mi>γ</mi></msqrt></mfrac></math>.</p> | So (a+1)/√γ.",
        "<p>So <span style='display: none'><math><semantics><mi>κ</mi><annotation>kappa</annotation></semantics></math></span><span aria-hidden='true'>κ</span>.</p> | So κ.",
        "<p>Hens <![CDATA[lay]]>.</p> | Hens lay."
      })
  void aPageReadsAsItLooks(String page, String seen) {
    assertThat(blocks(html(page))).containsExactly(seen);
  }

  @Test
  void preformattedProseKeepsItsLines() {
    assertThat(blocks(html("<pre>Hens lay\nCocks crow\n\nGeese hiss.</pre>")))
        .containsExactly("Hens lay\nCocks crow", "Geese hiss.");
  }

  @Test
  void tagsInMarkdownMeanWhatTheyDoInAPage() {
    String notes =
        "> Hens <del>crow\n> and</del> lay 10<sup>2</sup> *eggs*.\n>\n> <div>\n> Geese\n> hiss.\n> </div>\n";
    assertThat(blocks(markdown(notes))).containsExactly("Hens lay 10² eggs.", "Geese hiss.");
    assertThat(sourceOf("hiss", markdown(notes), notes)).isEqualTo("hiss");
  }

  @Test
  void proseAfterARuleIsNoFrontMatter() {
    assertThat(blocks(markdown("---\n\nHens lay.\n"))).containsExactly("Hens lay.");
    assertThat(blocks(markdown("---\nNote: hens lay.\n\nGeese hiss.\n\n---\n")))
        .containsExactly("Note: hens lay.", "Geese hiss.");
    assertThat(blocks(markdown("---\r\ntags:\r\n- farm\r\n\r\nseen: yes\r\n---\r\nHens lay.")))
        .containsExactly("Hens lay.");
    assertThat(blocks(markdown("+++\ntitle = \"Farm\"\n+++\nHens lay.")))
        .containsExactly("Hens lay.");
  }

  @Test
  void aCitationByYearStays() {
    String article =
        "<article><body><p>Hens lay (Orr, <xref ref-type='bibr'>1998</xref>).</p></body></article>";
    assertThat(blocks(ArticleFormat.JATS.read(new TextInput("a", article))))
        .containsExactly("Hens lay (Orr, 1998).");
  }

  @Test
  void xmlThatIsCutAnywhereIsRefused() {
    String article = "<article>\n<body><p a='b'>Hens &amp; geese lay.</p></body></article>";
    for (int end = "<article>\n<".length(); end < article.length() - 1; end++) {
      var cut = new TextInput("a", article.substring(0, end));
      assertThatThrownBy(() -> ArticleFormat.JATS.read(cut), cut.text())
          .hasMessageStartingWith("a:2: the file ends here");
    }
    assertThatThrownBy(() -> html("<?xml version='1.0'?><html><p>Hens"))
        .hasMessageContaining("the file ends here");
  }
}

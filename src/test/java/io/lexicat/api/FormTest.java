package io.lexicat.api;

import static io.lexicat.api.Form.noun;
import static io.lexicat.api.Form.verb;
import static io.lexicat.api.Form.word;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.base.LexicatException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
  private static final TextRealizer ENGLISH = TextRealizer.english();

  private record Verb(String bare, String third, String past, String participle, String ing) {
    static Verb of(String forms) {
      String[] parts = forms.split(" ", -1);
      return new Verb(parts[0], parts[1], parts[2], parts[3], parts[4]);
    }
  }

  private record Phrase(Form form, String subject, String object, boolean plural) {}

  private static final Verb BE = Verb.of("be is was been being");
  private static final Verb HAVE = Verb.of("have has had had having");
  private static final Verb DO = Verb.of("do does did done doing");
  private static final List<Verb> VERBS =
      List.of(
          Verb.of("feed feeds fed fed feeding"),
          Verb.of("see sees saw seen seeing"),
          Verb.of("hide hides hid hidden hiding"),
          Verb.of("tickle tickles tickled tickled tickling"),
          Verb.of("follow follows followed followed following"),
          Verb.of("help helps helped helped helping"));
  private static final List<Phrase> PHRASES =
      List.of(
          new Phrase(the("farmer"), "the farmer", "the farmer", false),
          new Phrase(the("goose").plural(), "the geese", "the geese", true),
          new Phrase(noun("owl").determiner("a"), "an owl", "an owl", false),
          new Phrase(noun("Kim"), "Kim", "Kim", false),
          new Phrase(noun("she"), "she", "her", false),
          new Phrase(noun("they"), "they", "them", true));

  private static Form the(String noun) {
    return noun(noun).determiner("the");
  }

  @SafeVarargs
  private static <T> T any(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** A clause's features, and its words by the grammar of a schoolbook. */
  private record Clause(
      Phrase doer,
      Verb verb,
      Phrase done,
      String tense,
      String aspect,
      boolean passive,
      boolean negated,
      boolean question) {
    Form form() {
      return Form.verb(verb.bare())
          .subject(doer.form())
          .object(done.form())
          .with(tense.matches("pres|past|fut") ? "tense" : "modal", tense)
          .with("aspect", aspect)
          .with("voice", passive ? "passive" : "active")
          .with("polarity", negated ? "neg" : "pos")
          .with("mood", question ? "int" : "dcl");
    }

    String text() {
      Phrase subject = passive ? done : doer;
      List<String> words = new ArrayList<>();
      Verb next = verb;
      if (passive) {
        words.add(0, next.participle());
        next = BE;
      }
      if (aspect.endsWith("prog")) {
        words.add(0, next.ing());
        next = BE;
      }
      if (aspect.startsWith("perf")) {
        words.add(0, next.participle());
        next = HAVE;
      }
      if (!tense.matches("pres|past")) {
        words.addAll(0, List.of(tense.equals("fut") ? "will" : tense, next.bare()));
      } else {
        if (words.isEmpty() && (negated || question)) {
          words.add(next.bare());
          next = DO;
        }
        String plural =
            next.equals(BE)
                ? (tense.equals("past") ? "were" : "are")
                : tense.equals("past") ? next.past() : next.bare();
        words.add(0, subject.plural() ? plural : tense.equals("past") ? next.past() : next.third());
      }
      if (negated) {
        words.add(1, "not");
      }
      words.add(question ? 1 : 0, subject.subject());
      words.add(passive ? "by " + doer.object() : done.object());
      String text = String.join(" ", words).replace("can not", "cannot") + (question ? "?" : ".");
      return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
  }

  @Test
  void anyChoiceOfFeaturesGivesItsClause() {
    var random = new Random(18);
    var softly = new SoftAssertions();
    for (int trial = 0; trial < 600; trial++) {
      int doer = random.nextInt(PHRASES.size());
      var clause =
          new Clause(
              PHRASES.get(doer),
              VERBS.get(random.nextInt(VERBS.size())),
              PHRASES.get((doer + 1 + random.nextInt(PHRASES.size() - 1)) % PHRASES.size()),
              any(random, "pres", "past", "pres", "past", "fut", "can", "must", "would"),
              any(random, "simple", "simple", "prog", "perf", "perf-prog"),
              random.nextBoolean(),
              random.nextBoolean(),
              random.nextBoolean());
      softly.assertThat(ENGLISH.realize(clause.form())).isEqualTo(clause.text());
    }
    softly.assertAll();
  }

  @Test
  void theWhWordComesFirst() {
    Form fed = verb("feed").past().question().subject(the("farmer")).object(the("goat"));
    var softly = new SoftAssertions();

    softly
        .assertThat(ENGLISH.realize(fed.object(word("what"))))
        .isEqualTo("What did the farmer feed?");
    softly.assertThat(ENGLISH.realize(fed.subject(word("who")))).isEqualTo("Who fed the goat?");
    softly
        .assertThat(ENGLISH.realize(fed.subject(word("who")).negated()))
        .isEqualTo("Who did not feed the goat?");
    softly
        .assertThat(ENGLISH.realize(fed.object(word("what")).passive()))
        .isEqualTo("What was fed by the farmer?");
    softly
        .assertThat(ENGLISH.realize(fed.object(noun("goat").determiner("which"))))
        .isEqualTo("Which goat did the farmer feed?");
    softly
        .assertThat(ENGLISH.realize(fed.subject(noun("farmer").determiner("which"))))
        .isEqualTo("Which farmer fed the goat?");
    softly
        .assertThat(ENGLISH.realize(fed.modifier(word("why")).negated()))
        .isEqualTo("Why did the farmer not feed the goat?");
    softly
        .assertThat(ENGLISH.realize(fed.modifier(word("where")).with("tense", "fut")))
        .isEqualTo("Where will the farmer feed the goat?");
    softly.assertAll();
  }

  @Test
  void phrasesAreBuiltOfTheirParts() {
    var softly = new SoftAssertions();
    Form be = verb("be").subject(the("barn"));

    softly
        .assertThat(ENGLISH.realize(be.object(word("spacious").with("degree", "comp"))))
        .isEqualTo("The barn is more spacious.");
    softly
        .assertThat(ENGLISH.realize(be.object(word("empty")).negated().question()))
        .isEqualTo("Is the barn not empty?");
    softly
        .assertThat(ENGLISH.realize(be.object(noun("ruin").determiner("a")).negated().past()))
        .isEqualTo("The barn was not a ruin.");
    softly
        .assertThat(ENGLISH.realize(word("feed").object(the("goat")).with("mood", "imp").negated()))
        .isEqualTo("Do not feed the goat.");
    softly
        .assertThat(ENGLISH.realize(word("feed").object(the("goat")).with("mood", "imp")))
        .isEqualTo("Feed the goat.");
    softly
        .assertThat(
            ENGLISH.realize(
                verb("have").subject(noun("we")).object(noun("goat").determiner("a")).question()))
        .isEqualTo("Do we have a goat?");
    softly
        .assertThat(
            ENGLISH.realize(
                verb("sleep")
                    .subject(noun("Kim").and(noun("goat").possessor(noun("she"))))
                    .preposition("in", the("barn").modifier(word("old")))))
        .isEqualTo("Kim and her goat sleep in the old barn.");
    softly
        .assertThat(
            ENGLISH.realize(
                verb("give")
                    .past()
                    .subject(noun("I"))
                    .indirectObject(noun("he"))
                    .object(noun("apple").determiner("a"))))
        .isEqualTo("I gave him an apple.");
    softly
        .assertThat(ENGLISH.realize(verb("turn_off").past().subject(noun("we")).object(noun("it"))))
        .isEqualTo("We turned it off.");
    softly
        .assertThat(
            ENGLISH.realize(
                verb("leave")
                    .past()
                    .with("modal", "must")
                    .subject(noun("they"))
                    .object(word("Sri Lanka"))))
        .isEqualTo("They must have left Sri Lanka.");
    softly.assertAll();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "The miller grinds the rye.|mood|int|Does the miller grind the rye?",
        "The miller has ground the rye.|voice|passive|The rye has been ground by the miller.",
        "The rye was sold by the miller.|voice|active|The miller sold the rye.",
        "The miller did not grind the rye.|polarity|pos|The miller ground the rye.",
        "Will the miller grind the rye?|mood|dcl|The miller will grind the rye.",
        "The miller will grind the rye.|tense|past|The miller ground the rye.",
        "What does the miller grind?|tense|past|What did the miller grind?",
        "The miller sang and the baker danced.|tense|pres|The miller sings and the baker dances.",
        "The miller often grinds the rye.|aspect|perf|The miller has often ground the rye.",
        "Sadly, the miller sold the rye.|polarity|neg|Sadly, the miller did not sell the rye.",
        "The miller sold Kim a sack and Lee a loaf.|tense|pres|The miller sells Kim a sack and Lee a loaf.",
        "She's sold the rye.|polarity|neg|She hasn't sold the rye.",
        "They've sold the rye.|voice|passive|The rye's been sold by them.",
        "She's selling the rye.|mood|int|Is she selling the rye?",
        "The miller ground the rye and sold the flour.|mood|int|Did the miller grind the rye and sell the flour?",
        "Yesterday Kim washed, dried and sold the rye.|mood|int|Yesterday did Kim wash, dry and sell the rye?",
        "Kim is a miller and sells rye.|mood|int|Is Kim a miller and does Kim sell rye?",
        "Kim grinds the rye and sells the flour.|voice|passive|The rye is ground by Kim and the flour is sold by Kim.",
        "Who sold the rye?|voice|passive|Who was the rye sold by?",
        "Please sell the rye.|polarity|neg|Please do not sell the rye.",
        "Kim said, \"The rye is damp.\"|mood|int|Did Kim say, \"The rye is damp\"?",
        "You sold the rye?|mood|int|Did you sell the rye?",
        "Half of the sacks hold the rye.|voice|passive|The rye is held by half of the sacks.",
        "The miller wants to sell the rye.|polarity|neg|The miller does not want to sell the rye.",
      })
  void oneFeatureChangesAParsedSentence(
      String sentence, String feature, String value, String changed) {
    Form parsed = TextParser.english().parse(sentence).get(0).form();

    assertThat(ENGLISH.realize(parsed)).isEqualTo(sentence);
    assertThat(ENGLISH.realize(parsed.with(feature, value))).isEqualTo(changed);
    assertThat(ENGLISH.realize(parsed.with(feature, value).toString())).containsExactly(changed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "She's sold the mill.",
        "She's selling the mill.",
        "They'd sold the mill.",
        "We'll sell the mill.",
        "The miller won't sell it.",
        "Why doesn't the miller sell it?",
        "The miller quarrelled with the baker.",
        "The baker lied about the flour.",
        "The miller was born in a barn.",
        "The crew have left.",
        "There has been a flood.",
        "Is there a mill?",
        "Geese which bite are sold.",
        "Geese, which bite, are sold.",
        "Peel the pears and grate the cheese.",
        "Three elk were seen.",
        "The miller sold Kim a sack and Lee a loaf.",
        "The miller’s sold the mill.",
        "Frankly, the miller has always charged too much.",
        "The miller spoke frankly.",
        "The miller has never been seen.",
        "The baker thinks that the flour is damp.",
        "The baker thinks the flour is damp.",
        "The baker helped to carry the sacks.",
        "The baker helped carry the sacks.",
        "You sold the mill?",
        "Isn't the flour too damp?",
        "\"The flour is damp,\" said the baker.",
        "In May, the baker called the flour \"damp\".",
        "Zoltan Quarrie Mbeki arrived on 12 June 2004.",
        "Olga Finch, 62, sold the mill.",
        "The mill is small, but it pays.",
        "The miller sells rye, oats, and barley.",
        "The mill is NOT for sale.",
        "Did the baker say, \"The flour is damp\"?",
        "What a fine mill it is!",
        "Let's sell the mill."
      })
  void aSentenceComesBackFromBothKindsOfForm(String sentence) {
    ParsedSentence parsed = TextParser.english().parse(sentence).get(0);

    assertThat(ENGLISH.realize(parsed.logicalForm())).containsExactly(sentence);
    assertThat(ENGLISH.realize(parsed.form())).isEqualTo(sentence);
  }

  @Test
  void theCategoryTellsWhatACliticStandsFor() {
    assertThat(
            TextParser.english()
                .parse(
                    "She's ill. She'd left. She'd leave. She's sold it. It's sold. She's arrived. It's called Rex."))
        .map(sentence -> sentence.words().get(1).lemma())
        .containsExactly("be", "have", "would", "have", "be", "have", "be");
  }

  @Test
  void aReportOfAQuestionIsNotInverted() {
    Form parsed = TextParser.english().parse("Kim asked, \"Who sold the rye?\"").get(0).form();

    assertThat(ENGLISH.realize(parsed)).startsWith("Kim asked");
  }

  @Test
  void openCcgsAuxiliariesSensesAndChunksAreRead() {
    String xml =
        """
        <r><lf><node pred="PERF" tense="past"><rel name="Arg0"><node id="x" pred="we"/></rel><rel name="Arg1">
        <node pred="hurt.12" partic="past"><rel name="Arg0"><node idref="x"/></rel><rel name="Arg1"><node idref="x"/></rel></node></rel></node></lf>
        <lf><satop nom="e"><prop name="graze"/><diamond mode="tense"><prop name="fut"/></diamond>
        <diamond mode="Arg0"><chunk><nom name="x"/><prop name="sheep"/><diamond mode="num"><prop name="pl"/></diamond></chunk></diamond></satop></lf></r>
        """;

    assertThat(ENGLISH.realize(xml)).containsExactly("We had hurt ourselves.", "Sheep will graze.");
  }

  @ParameterizedTest
  @CsvSource({
    "elk,elk",
    "catfish,catfish",
    "runner-up,runners-up",
    "son-in-law,sons-in-law",
    "point of view,points of view",
    "fez,fezzes",
    "waltz,waltzes",
    "stand-in,stand-ins",
    "ice cream,ice creams"
  })
  void anUnseenNounHasItsPlural(String noun, String plural) {
    assertThat(ENGLISH.realize(verb("see").subject(noun("we")).object(the(noun).plural())))
        .isEqualTo("We see the " + plural + ".");
  }

  @ParameterizedTest
  @CsvSource({
    "pale,paler",
    "gentle,gentler",
    "narrow,narrower",
    "unhappy,unhappier",
    "quiet,quieter",
    "good,better",
    "famous,more famous",
    "tired,more tired",
    "durable,more durable"
  })
  void anAdjectiveComparesByItsLength(String adjective, String comparative) {
    assertThat(
            ENGLISH.realize(
                verb("be").subject(noun("it")).object(word(adjective).with("degree", "comp"))))
        .isEqualTo("It is " + comparative + ".");
  }

  @Test
  void aResultSaysWhatItDidNotExpress() {
    Form slept = verb("sleep").past().subject(the("goat"));

    assertThat(ENGLISH.result(slept))
        .isEqualTo(new TextRealizer.Result("The goat slept.", true, List.of()));
    assertThat(
            ENGLISH
                .result(slept.with("degree", "comp").with("style", "british").with("place", "end"))
                .unexpressed())
        .anyMatch(part -> part.matches("style=\"british\" of node \\w+ \\(sleep\\)"))
        .anyMatch(part -> part.startsWith("place=\"end\""));
  }

  @Test
  void aFormComesBackFromItsXmlAndItsJson() {
    Form form = verb("feed").subject(noun("Kim")).object(the("goat").modifier(word("<old>")));

    assertThat(Form.of(form.toJson())).hasToString(form.toString());
    assertThat(Form.of(form.toString())).hasToString(form.toString());
    assertThatThrownBy(() -> Form.of(form.toJson() + form.toJson()))
        .hasMessageContaining("2 forms");
  }

  @Test
  void whatCannotBeSaidIsRefused() {
    assertThatThrownBy(() -> verb("sleep").with("colour", "red"))
        .isInstanceOf(LexicatException.class)
        .hasMessageContaining("polarity");
    assertThatThrownBy(() -> verb("sleep").with("tense", "soon")).hasMessageContaining("fut");
    assertThatThrownBy(() -> ENGLISH.realize(verb("sleep").subject(noun("Kim")).passive()))
        .isInstanceOf(LexicatException.class)
        .hasMessageContaining("no object (Arg1)");
  }
}

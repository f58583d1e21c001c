package io.lexicat.realize;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.analysis.Rereader;
import io.lexicat.api.TextRealizer;
import io.lexicat.base.Settings;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.LogicalForm;
import io.lexicat.meaning.FixedParses;
import io.lexicat.realize.hypertag.Hypertagger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RewordingTest {
  private static final Reworder REWORDER =
      new Reworder(
          Realizer.of(
              RealizerModel.load(RealizerModel.SHIPPED),
              Optional.empty(),
              new Rereader(),
              Settings.NONE),
          Hypertagger.load(Hypertagger.SHIPPED));

  static Stream<Arguments> rewordings() {
    return FixedParses.rows("rewordings.tsv").stream().map(row -> Arguments.of((Object[]) row));
  }

  @ParameterizedTest
  @MethodSource("rewordings")
  void aChangeGivesThisSentenceOrThisRefusal(String sentence, String changes, String expected) {
    List<Attribute> features =
        Stream.of(changes.split(",", -1))
            .map(one -> one.split("=", -1))
            .map(parts -> Attribute.named(parts[0], parts[1]))
            .toList();
    Reworder.Rewording result =
        REWORDER.reword(sentence, FixedParses.of(sentence).compactForm().orElseThrow(), features);
    assertThat(result.refusal().isEmpty() ? result.text() : "(" + result.refusal() + ")")
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      The teacher handed the pupil a slate. | The pupil was handed a slate by the teacher.
      An aunt cared for the children. | The children were cared for by an aunt.
      """)
  void anActiveAndItsPassiveHaveTheSameArgumentsAndEachSaysItsOwnSentence(
      String active, String passive) {
    List<LogicalForm> forms =
        Stream.of(active, passive)
            .map(text -> FixedParses.of(text).compactForm().orElseThrow())
            .toList();
    assertThat(arguments(forms.get(1))).isEqualTo(arguments(forms.get(0)));
    assertThat(forms).map(form -> REWORDER.say(form).text()).containsExactly(active, passive);
  }

  private static List<String> arguments(LogicalForm form) {
    return form.from(0).stream()
        .map(link -> link.relation() + " " + form.node(link.dependent()).predicate())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'pred':'hand','tense':'past','voice':'passive','Arg0':'Kim','Arg1':'Lee','Arg2':{'pred':'slate','num':'sg','Det':'a'}} | Lee was handed a slate by Kim.
      {'pred':'hold','tense':'pres','Arg0':{'pred':'crate','Det':'the'},'Arg1':{'pred':'bottle','Mod':'12'}} | The crate holds 12 bottles.
      {'pred':'weigh','tense':'pres','Arg0':{'pred':'anvil','Det':'the'},'Arg1':{'pred':'kg','Mod':'40'}} | The anvil weighs 40 kg.
      {'pred':'graze','tense':'pres','Arg0':{'pred':'goats','Det':'the','num':'pl'}} | The goats graze.
      {'pred':'graze','tense':'pres','Arg0':'goats'} | Goats graze.
      {'pred':'bend','tense':'pres','Arg0':{'pred':'axis','Det':'the','num':'pl'}} | The axes bend.
      {'pred':'take','tense':'past','Arg0':'it','Arg1':{'pred':'h','Mod':'12'}} | It took 12 h.
      {'pred':'arrive','tense':'pres','Arg0':{'pred':'police','Det':'the'}} | The police arrive.
      {'pred':'sell','tense':'pres','Arg0':'Kim','Arg1':['tea','rice','salt']} | Kim sells tea, rice and salt.
      {'pred':'risk','tense':'past','Arg0':{'pred':'Kim','id':'k'},'Arg1':{'pred':'lose','Arg0':{'idref':'k'},'Arg1':{'pred':'farm','Det':'the'}}} | Kim risked losing the farm.
      {'pred':'avoid','tense':'past','Arg0':{'pred':'Kim','id':'k'},'Arg1':{'pred':'arrest','voice':'passive','Arg1':{'idref':'k'}}} | Kim avoided being arrested.
      {'pred':'hope','tense':'pres','Arg0':{'pred':'Kim','id':'k'},'Arg1':{'pred':'elect','voice':'passive','Arg1':{'idref':'k'}}} | Kim hopes to be elected.
      {'pred':'appear','tense':'pres','Arg0':{'pred':'Kim','id':'k'},'Arg1':{'pred':'leave','aspect':'perf','Arg0':{'idref':'k'}}} | Kim appears to have left.
      {'pred':'buy','tense':'past','Arg0':'Kim','Arg1':{'pred':'table','Det':'a','Mod':['oak','round','large']}} | Kim bought a large round oak table.
      {'pred':'and','First':{'pred':'sing','tense':'past','Arg0':'Kim'},'Next':{'pred':'dance','tense':'past','Arg0':'Lee'}} | Kim sang and Lee danced.
      """)
  void aFormThatIsWrittenByHandMayLeaveOutWhatEnglishDecides(String form, String sentence) {
    assertThat(TextRealizer.english().realize(form.replace('\'', '"'))).containsExactly(sentence);
  }
}

package io.lexicat.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.role.Roles;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeRolesTest {
  /** Each tagged phrase as "TAG words", and each understood subject as "verb<subject". */
  private static String roles(String tree) {
    TreebankSentence sentence = Converted.of(tree).sentence();
    List<String> words = sentence.words();
    Roles roles = sentence.roles().orElseThrow();
    List<String> found = new ArrayList<>();
    roles
        .functions()
        .forEach(
            (head, tag) -> {
              Span phrase = Roles.phrase(sentence.derivation().orElseThrow(), head);
              found.add(tag + " " + String.join(" ", words.subList(phrase.begin(), phrase.end())));
            });
    roles
        .subjects()
        .forEach(
            (verb, subject) ->
                found.add(
                    words.get(verb)
                        + "<"
                        + (subject == Roles.NOBODY ? "nobody" : words.get(subject))));
    return String.join("; ", found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (S (NP-TMP (JJ Last) (NN week)) (, ,) (NP-SBJ (PRP we)) (VP (VBD met) (PP-LOC (IN in) (NP (NNP Oslo)))) (. .)) | TMP Last week; LOC in Oslo
          (S (NP-SBJ-1 (PRP It)) (VP (VBD was) (VP (VBN sold) (NP (-NONE- *-1)) (PP (IN by) (NP-LGS (NNP Kim))) (PP-TMP (IN by) (NP (NN noon)))))) | LGS by Kim; TMP by noon
          (S-IMP (NP-VOC (NN Driver)) (, ,) (NP-SBJ (-NONE- *PRO*)) (VP (VB stop) (ADVP-MNR (RB gently)))) | VOC Driver; MNR gently
          (S (NP-SBJ (PRP We)) (VP (VBD fined) (NP-1 (DT the) (NN cook)) (PP (IN for) (S-NOM (NP-SBJ (-NONE- *PRO*-1)) (VP (VBG smoking)))))) | smoking<cook
          (S (S-NOM-SBJ (NP-SBJ (-NONE- *PRO*)) (VP (VBG Smoking))) (VP (VBZ kills))) | Smoking<nobody
          (NP (NP (DT the) (NN cook)) (SBAR (WHNP-1 (WP who)) (S (NP-SBJ-2 (-NONE- *T*-1)) (VP (VBD tried) (S (NP-SBJ (-NONE- *PRO*-2)) (VP (TO to) (VP (VB run)))))))) | to<cook
          (S (NP-SBJ (PRP It)) (VP (VBZ helps) (S (NP-SBJ-1 (-NONE- *PRO*)) (VP (TO to) (VP (VB be) (VP (VBN seen) (NP (-NONE- *-1)))))))) | to<nobody
          """)
  void tagsAndSubjectsGoToTheHeadsOfTheirPhrases(String tree, String expected) {
    assertThat(roles(tree)).isEqualTo(expected);
  }

  @Test
  void aTreebankThatLinksNoSilentSubjectTeachesNone() {
    String tree =
        "(S (NP-SBJ-1 (PRP We)) (VP (VBD tried) (S (NP-SBJ (-NONE- %s)) (VP (TO to) (VP (VB run))))))";
    assertThat(Converted.of(tree.formatted("*PRO*")).sentence().linksSubjects()).isFalse();
    assertThat(Converted.of(tree.formatted("*PRO*-1")).sentence().linksSubjects()).isTrue();
  }
}

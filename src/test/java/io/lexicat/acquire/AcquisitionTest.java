package io.lexicat.acquire;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.format.corpus.Lexicons;
import io.lexicat.format.corpus.TdlWriter;
import io.lexicat.hpsg.Lexemes;
import io.lexicat.hpsg.LexicalEntry;
import io.lexicat.hpsg.Lexicon;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcquisitionTest {
  private static final Lexicon LEXICON =
      new Lexicon(
          List.of(
              new LexicalEntry(
                  "walk_acq1",
                  "n_-_c_le",
                  List.of("walk"),
                  "ORTH < %s >",
                  Optional.of("_walk_n_1"),
                  false)));

  private final Acquisition acquisition = new Acquisition(new Proposer(LEXICON, Lexemes.ENGLISH));

  private void add(String words, String tags) {
    acquisition.add(
        List.of(words.split(" ", -1)),
        Stream.of(tags.split(" ", -1)).map(TagChoices::certain).toList(),
        "here");
  }

  private String tdl() throws IOException {
    var out = new StringWriter();
    var writer = new TdlWriter(LEXICON);
    for (NewEntry entry : acquisition.entries(0.5)) {
      writer.write(entry, out);
    }
    return out.toString();
  }

  @Test
  void inflectedFormsOfAKnownEntryAreNotNew() {
    add("walks , Kim", "n_-_c_le pt_-_comma_le n_-_pn-gen_le");
    assertThat(acquisition.entries(0)).isEmpty();
  }

  @Test
  void theFormsOfALexemeAreEvidenceForOneEntry() throws IOException {
    add("llamas", "n_-_c_le");
    add("Llama", "n_-_c_le");
    assertThat(tdl())
        .isEqualTo(
            """
            ; confidence 1.000; new word; 2 occurrences; here: [llamas]
            llama_acq1 := n_-_c_le &
             [ ORTH < "llama" >,
               SYNSEM.LKEYS.KEYREL.PRED "_llama_n_1" ].

            """);
  }

  @Test
  void aKnownWordGetsANewTypeUnderAFreeIdentifier() throws IOException {
    add("walked", "v_-_le");
    assertThat(tdl()).contains("new type", "walk_acq2 := v_-_le");
  }

  @Test
  void oneSlipAmongManyOccurrencesIsRankedLower() {
    add("walk walk walk walk llama", "n_-_c_le n_-_c_le n_-_c_le v_-_le n_-_c_le");
    assertThat(acquisition.entries(0))
        .extracting(NewEntry::type)
        .containsExactly("n_-_c_le", "v_-_le");
    assertThat(acquisition.entries(0.9)).hasSize(1);
  }

  @Test
  void aStandInGivesItsProbabilityToTheRealTypes() {
    var tags =
        new TagChoices(
            List.of(new ScoredTag("n_-_mc-unk_le", 0.8), new ScoredTag("n_-_c_le", 0.2)));
    acquisition.add(List.of("llama"), List.of(tags), "here");
    assertThat(acquisition.entries(0.99)).extracting(NewEntry::type).containsExactly("n_-_c_le");
  }

  @Test
  void anyWordsAreReadBackAsTheyWereWritten(@TempDir Path folder) throws IOException {
    add("a\"b c\\d;]. #|e%s", "x_le ditto y_le");
    assertThat(
            Lexicons.read(List.of(Files.writeString(folder.resolve("new.tdl"), tdl()))).entries())
        .extracting(LexicalEntry::stem)
        .containsExactlyInAnyOrder(List.of("a\"b", "c\\d;]."), List.of("#|e%s"));
  }

  @ParameterizedTest
  @CsvSource({"読ん,v1-c-stem-lex,読む", "食べ,v1-v-stem-lex,食べる", "高く,i-adj-stem-lex,高い"})
  void japaneseWordsHaveTheirDictionaryForms(String word, String type, String stem) {
    assertThat(Lexemes.JAPANESE.stems(List.of(word), type)).contains(List.of(stem));
  }
}

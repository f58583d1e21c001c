package io.lexicat.uima;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.type.TypeProposal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypeProposerTest {
  @Test
  void onlyTheWordsThatTheLexiconLacksGetProposals(@TempDir Path folder) throws Exception {
    Path lexicon =
        Files.writeString(
            folder.resolve("a.tdl"),
            "we := x & [STEM <\"we\">]. like := x & [STEM <\"like\">]. the := x & [STEM <\"the\">].");
    JCas cas =
        Pipelines.run(
            Pipelines.tokenized("we liked the blickets ."),
            LexicatSupertagger.class,
            "modelVariant",
            "erg");
    Object[] parameters = {"lexiconLocations", new String[] {lexicon.toString()}};
    long count =
        Pipelines.run(cas, LexicatTypeProposer.class, parameters)
            .select(TypeProposal.class)
            .count();
    assertThat(
            Pipelines.run(cas, LexicatTypeProposer.class, parameters)
                .select(TypeProposal.class)
                .asList())
        .hasSize((int) count)
        .allMatch(proposal -> proposal.getCoveredText().equals("blickets"))
        .anyMatch(proposal -> proposal.getStem().equals("blicket"));
  }
}

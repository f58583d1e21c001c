package io.lexicat.train;

import io.lexicat.base.Progress;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.role.RoleClassifier;
import java.nio.file.Path;
import java.util.List;

/** Trains the shipped classifier of roles, and writes its card. */
final class RoleTraining {
  private RoleTraining() {}

  static void write(
      List<TreebankSentence> treebank, Path folder, Workers workers, Progress progress) {
    List<RoleClassifier.Example> examples =
        treebank.stream()
            .filter(one -> one.roles().isPresent())
            .map(
                one ->
                    new RoleClassifier.Example(
                        one.words(),
                        one.pos(),
                        one.derivation().orElseThrow(),
                        one.roles().orElseThrow(),
                        one.linksSubjects()))
            .toList();
    RoleClassifier.train(examples, workers, progress)
        .save(folder.resolve(RoleClassifier.SHIPPED + ".model"));
    new ModelCard(
            RoleClassifier.SHIPPED,
            """
            A maximum-entropy classifier of function tags, and a ranker of understood subjects. It reads a finished derivation,
            for `classic` and for any network that has no heads for roles. The understood subjects were learnt from MASC alone.""",
            examples.size(),
            examples.stream().mapToLong(example -> example.words().size()).sum(),
            "Its scores depend on the parser before it. [The manual](../docs/parsing.md#roles) gives them.",
            List.of())
        .write(folder);
  }
}

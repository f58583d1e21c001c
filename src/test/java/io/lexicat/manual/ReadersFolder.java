package io.lexicat.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexicat.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** A folder with a small copy of each file that the manual supposes its reader to have. */
public final class ReadersFolder {
  private static final String TYPES =
      "The\td_-_the_le\nclerk\tn_-_c_le\nleft\tv_-_le\n\nA\td_-_sg_le\ncook\tn_-_c_le\nslept\tv_-_le\n\n";
  private static final String GERMAN =
      "Der\tART\nHund\tNN\nschläft\tVVFIN\n.\t$.\n\nDie\tART\nKatze\tNN\nspielt\tVVFIN\n.\t$.\n\n";
  private static final String CONLLU =
      """
      # text = Goats slept
      1\tGoats\tgoat\tNOUN\tNNS\t_\t2\tnsubj\t_\t_
      2\tslept\tsleep\tVERB\tVBD\t_\t0\troot\t_\t_

      """;

  private final Path folder;

  public ReadersFolder(Path folder) throws IOException {
    this.folder = folder;
    String trees = Files.readString(Path.of("src/test/resources/small.trees"));
    write("articles/a.txt", "The clerk left. We saw two llamas.");
    write("my-treebank/a.tree", trees.repeat(12));
    write("my-dev/a.tree", trees);
    write("genes.txt", "clerk\n");
    write("reviews.csv", "sku,review\nk1,The kettle leaks.\n");
    write(
        "marked.xmi",
        Run.of(
                "Kim|NNP|I-PER Lee|NNP|I-PER left|VBD|O",
                "run",
                "LexicatSegmenter",
                "--from",
                "tagged")
            .success());
    write(
        "pmb/de/train.conll",
        "Tom\tTom\ttom\tPER\tn\tO\t[]\nschläft\tschläft\tsleep\tENS\ts:dcl\\np\tO\t[]\n.\t.\t.\tNIL\ts:dcl\\s:dcl\tO\t[]\n\n"
            .repeat(12));
    write("train.tsv", GERMAN.repeat(12));
    write("dev.tsv", GERMAN);
    write("sentences.txt", "Der Hund spielt .\n");
    try (var out = new GZIPOutputStream(Files.newOutputStream(write("crawl/a.jsonl.gz", "")))) {
      out.write("{\"id\": \"a\", \"text\": \"The clerk left.\"}\n".getBytes(UTF_8));
    }
    writeProfile();
    writeCorpora(trees);
  }

  private void writeProfile() throws IOException {
    write(
        "lexicon.tdl",
        "clerk_n := n_-_c_le & [ STEM < \"clerk\" > ].\nleave_v := v_-_le & [ STEM < \"leave\" > ].\n");
    write(
        "profiles/a/relations",
        "result:\n  parse-id :integer :key\n  result-id :integer\n  derivation :string\n");
    write(
        "profiles/a/result",
        "1@0@(root (1 rule 0 0 2 (2 clerk_n 0 0 1 (\"clerks\")) (3 leave_v 0 1 2 (\"left\"))))\n");
  }

  private void writeCorpora(String trees) throws IOException {
    for (String corpus : List.of("masc", "craft")) {
      write("$DATA/" + corpus + "/train/a.tree", trees.repeat(6));
      write("$DATA/" + corpus + "/dev/a.tree", trees);
    }
    for (String corpus : List.of("erg", "jacy")) {
      write("$DATA/" + corpus + "/train.tsv", TYPES.repeat(6));
      write("$DATA/" + corpus + "/dev.tsv", TYPES);
    }
    write("$DATA/craft/dev-text/a.txt", Run.of(trees, "convert", "--to", "tokens").success());
    write("$DATA/ewt/dev.conllu", CONLLU);
    write(
        "$DATA/factuality/uds-dev.jsonl",
        "{\"text\": \"Goats ate hay .\", \"events\": [{\"token\": 1, \"happened\": 3}]}\n");
    write(
        "$DATA/references/gap-dev.tsv",
        "ID\tText\tPronoun\tPronoun-offset\tA\tA-offset\tA-coref\tB\tB-offset\tB-coref\n1\tNora met Tom. She sang.\tShe\t14\tNora\t0\tTRUE\tTom\t9\tFALSE\n");
    write(
        "$DATA/inference/fracas-dev.jsonl",
        "{\"premises\": [\"Goats ate hay.\"], \"hypothesis\": \"Goats ate.\", \"label\": \"entailment\"}\n");
    for (String part :
        List.of("references/litbank-train.jsonl", "references/craft-train.jsonl", "gum/train/a")) {
      write(
          "$DATA/" + part,
          "{\"text\": \"Dogs see cats. They bark.\", \"chains\": [[[0, 4], [15, 19]]]}");
    }
    write("$DATA/carb/dev.tsv", "Goats ate hay .\tate\tGoats\thay\n");
    write("$DATA/ccg-gold/ccgbank-categories.txt", "N\nNP[nb]/N\n");
    write("$DATA/ccg-gold/geometry.auto", Run.of(trees, "convert").success());
    write("$DATA/ccg-gold/geometry.deps", Run.of(trees, "convert", "--to", "deps").success());
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** The arguments as they would work in this folder, which a JVM cannot make its current one. */
  public List<String> resolve(List<String> arguments) {
    List<String> resolved = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      String word = arguments.get(i);
      boolean isPath =
          (i > 0 && arguments.get(i - 1).equals("-o"))
              || Files.exists(folder.resolve(word.replaceFirst("/.*", "")));
      resolved.add(isPath ? folder + "/" + word : word);
    }
    return resolved;
  }
}

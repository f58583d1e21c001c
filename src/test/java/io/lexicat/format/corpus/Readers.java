package io.lexicat.format.corpus;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.convert.Converter;
import io.lexicat.convert.Hyphens;
import io.lexicat.convert.ltag.LtagExtractor;
import io.lexicat.convert.ltag.LtagGrammar;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.document.Passages;
import io.lexicat.format.document.UdReader;
import io.lexicat.format.io.Encoding;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.lf.ArpaReader;
import io.lexicat.format.lf.LfFile;
import io.lexicat.format.record.RecordReader;
import io.lexicat.format.record.TextFields;
import io.lexicat.ltag.ElementaryTree;
import io.lexicat.tag.structure.TagStructure;
import io.lexicat.text.English;
import io.lexicat.tree.Tree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Every reader that was written here, with a sample of its format. Jazzer calls this too. */
public enum Readers {
  TEXT(
      "Dr. Kim didn't say \"no\".\r\n\r\nIt costs $3.50… 😀",
      bytes -> passages(bytes, InputFormat.TEXT)),
  TOKENS("a b\nc\n", bytes -> passages(bytes, InputFormat.TOKENS)),
  TAGGED("a|DT b|c|NN\n", bytes -> passages(bytes, InputFormat.TAGGED)),
  STAGGED("a|DT|NP[nb]/N b|NN|N\n", bytes -> passages(bytes, InputFormat.STAGGED)),
  TSV("a\tNP/N\tN\n\"b\"\t\"N\"\n\n", bytes -> passages(bytes, InputFormat.TSV)),
  CONLLU(
      "# newpar\n1-2\tab\t_\t_\t_\t_\t_\t_\t_\t_\n1\ta\ta\tX\tDT\t_\t0\troot\t_\t_\n2\tb\tb\tX\tNN\t_\t1\tdep\t_\tSpaceAfter=No\n\n",
      bytes -> passages(bytes, InputFormat.CONLLU)),
  UD(
      "# text = ab\n1-2\tab\t_\t_\t_\t_\t_\t_\t_\t_\n1\ta\ta\tX\tDT\t_\t0\troot\t_\t_\n2\tb\tb\tX\tNN\tA=b\t1\tdep\t_\t_\n\n",
      bytes -> UdReader.read(text(bytes))),
  JSON(
      "{\"id\":1,\"x\":[{}],\"text\":\"a\\u00e9\"}",
      bytes -> records(RecordReader.ofJsonLines(stream(bytes), TextFields.USUAL))),
  JSON_ARRAY(
      "[{\"id\":1,\"text\":\"a\"},\n\"b\"]",
      bytes -> records(RecordReader.ofJson(stream(bytes), TextFields.USUAL))),
  TABLE(
      "A title\nid;text\n1;\"a \"\"b\"\"\nc\"\n2;d\n",
      bytes -> records(RecordReader.ofTable(stream(bytes), TextFields.USUAL))),
  HTML(
      "<title>a</title><p>b &amp; <i>c</i><br>d<table>e<td>f</table>",
      bytes -> InputFormat.HTML.read(text(bytes))),
  MARKDOWN(
      "---\na: b\n---\n# c\n\n- *d* `e` &amp;\n  f\n\n<p>g</p>\n\n|h|\n|-|\n|i|\n",
      bytes -> InputFormat.MARKDOWN.read(text(bytes))),
  JATS(
      "<article><body><p>a [<xref ref-type='bibr'>1</xref>]<fig><p><![CDATA[b]]></p></fig></p></body></article>",
      bytes -> InputFormat.JATS.read(text(bytes))),
  PARG("<s id=\"a\"> 1\n0 1 S\\NP 1 a b\n<\\s>\n", bytes -> DepsReader.read(text(bytes))),
  COLUMNS("ad hoc\taj\nb\tn\n\nc\tv\n", bytes -> ColumnReader.read(text(bytes), Optional.empty())),
  PENN(
      "( (S (NP-SBJ-1 (NP (DT The) (NN dog)) (SBAR (WHNP-2 (WP who)) (S (NP-SBJ (-NONE- *T*-2)) (VP (VBD ran))))) (VP (VBD was) (VP (VBN fed) (CC and) (VBN seen) (NP (-NONE- *-1)))) (. .)) )",
      Readers::trees),
  AUTO(
      "ID=1\n(<T S[dcl] 1 2> (<T NP 0 1> (<L N NN NN a N>) ) (<L S[dcl]\\NP VB VB b S[dcl]\\NP>) )\n",
      bytes ->
          AutoReader.read(text(bytes))
              .forEach(
                  one ->
                      one.derivation()
                          .ifPresent(
                              tree -> Dependencies.of(tree, one.words(), English.LANGUAGE)))),
  DEPS("a_1 N/N 1 b_2\n\n", bytes -> DepsReader.read(text(bytes))),
  CATEGORIES("(S[dcl]\\NP)/NP\nNP[conj]\n", bytes -> CategoryList.read(text(bytes))),
  FORMS(
      "<regression><item string='a'><lf><node id='a' pred='b' tense='past'><one-of><rel name='Arg0'><node id='c' pred='d'/></rel><opt><rel name='Mod'><node idref='c'/></rel></opt></one-of></node></lf></item><lf><satop nom='e'><prop name='f'/><diamond mode='Arg1'><nom name='g'/><prop name='h'/></diamond></satop></lf></regression>",
      bytes -> LfFile.stream(stream(bytes), item -> {})),
  ARPA(
      "\\data\\\nngram 1=3\nngram 2=1\n\n\\1-grams:\n-1\t<s>\t-0.5\n-1\t</s>\n-1\ta\t-0.5\n\n\\2-grams:\n-0.2\t<s> a\n\n\\end\\\n",
      bytes -> ArpaReader.read(text(bytes))),
  TDL(
      ":include \"x\".\na := b & [ STEM < \"a\", ... >, C.D #e & <! f !> ] \"\"\"g\"\"\". #| h |# ; i",
      bytes -> TdlReader.read(text(bytes))),
  DERIVATION(
      "(root (1 r 0 0 2 (2 a 0 0 1 (\"a\\\"\")) (3 b 0 1 2 (\"b\") (\"c\"))))",
      bytes -> DerivationLeaves.of(text(bytes).text(), LexicatException::new)),
  PROFILE(
      "result:\n  parse-id :integer\n  result-id :integer\n  derivation :string\n\npreference:\n  parse-id :integer\n  t-version :integer\n  result-id :integer\n\f1@0@(1 a\\sn 0 0 1 (\"a\"))\n\f1@1@0\n",
      Readers::profile),
  TREE_NAME("S(NP!,VP(V@,NP!))", Readers::treeName);

  final String sample;

  @SuppressWarnings("ImmutableEnumChecker") // The readers keep no state.
  private final Consumer<byte[]> reader;

  Readers(String sample, Consumer<byte[]> reader) {
    this.sample = sample;
    this.reader = reader;
  }

  /** The first byte chooses the reader. */
  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length > 0) {
      values()[Byte.toUnsignedInt(input[0]) % values().length].refusal(
          Arrays.copyOfRange(input, 1, input.length));
    }
  }

  /** Writes a first input for each reader into a folder. */
  public static void main(String[] args) throws IOException {
    for (Readers reader : values()) {
      Files.writeString(
          Path.of(args[0], reader.name()),
          (char) List.of(values()).indexOf(reader) + reader.sample);
    }
  }

  /** The message, if the input is refused. Any other fault is thrown. */
  Optional<String> refusal(byte[] bytes) {
    try {
      reader.accept(bytes);
      return Optional.empty();
    } catch (LexicatException clear) {
      return Optional.of(clear.getMessage());
    }
  }

  private static TextStream stream(byte[] bytes) {
    return new TextStream(new ByteArrayInputStream(bytes), "a", Encoding.UNKNOWN, warning -> {});
  }

  private static TextInput text(byte[] bytes) {
    return stream(bytes).whole(Limits.Whole.FILE);
  }

  private static void records(RecordReader reader) {
    Stream.generate(reader::next)
        .takeWhile(Optional::isPresent)
        .flatMap(record -> record.orElseThrow().fault().stream())
        .findFirst()
        .ifPresent(
            fault -> {
              throw fault;
            });
  }

  private static void passages(byte[] bytes, InputFormat format) {
    var passages =
        new Passages(stream(bytes), format, English.LANGUAGE, 64, Limits.SENTENCE_CHARACTERS);
    Stream.generate(passages::next)
        .takeWhile(Optional::isPresent)
        .forEach(
            passage ->
                English.LANGUAGE.segmenter().segment(format.read(passage.orElseThrow()).text()));
  }

  private static void trees(byte[] bytes) {
    for (Tree tree : PennReader.read(text(bytes))) {
      Converter.convert(tree, Hyphens.JOINED);
      LtagExtractor.extract(tree, LtagGrammar.FULL, Hyphens.JOINED);
    }
  }

  /** Form feeds part the files. */
  private static void profile(byte[] bytes) {
    List<String> names = List.of("relations", "result", "preference");
    String[] contents = new String(bytes, StandardCharsets.ISO_8859_1).split("\f", names.size());
    try {
      Path folder = Files.createTempDirectory("profile");
      try {
        for (int i = 0; i < contents.length; i++) {
          Files.writeString(folder.resolve(names.get(i)), contents[i], StandardCharsets.ISO_8859_1);
        }
        new Profiles(List.of(folder), Lexicons.read(List.of())).report();
      } finally {
        for (String name : names) {
          Files.deleteIfExists(folder.resolve(name));
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void treeName(byte[] bytes) {
    ElementaryTree tree;
    try {
      tree = ElementaryTree.parse(text(bytes).text());
    } catch (IllegalArgumentException e) {
      throw new LexicatException(String.valueOf(e.getMessage()), e);
    }
    TagStructure.of("ltag").parts(tree.toString());
  }
}

package io.lexicat.batch.job;

import io.lexicat.base.FileNames;
import io.lexicat.base.Limits;
import io.lexicat.base.OutputFile;
import io.lexicat.batch.Job;
import io.lexicat.batch.Tally;
import io.lexicat.batch.Target;
import io.lexicat.batch.input.SourceDocument;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.format.lf.LfFile;
import io.lexicat.format.lf.LogicalItem;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.LfLayer;
import io.lexicat.uima.cas.ParseReader;
import io.lexicat.uima.cas.Views;
import io.lexicat.uima.run.Pipeline;
import io.lexicat.uima.xmi.XmiBytes;
import io.lexicat.uima.xmi.XmiFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.uima.jcas.JCas;

/**
 * Annotates each document in one CAS, and writes that as XMI with its type system beside it. A CAS
 * multiplier's first CAS takes the document's file, and the others stand beside it.
 */
public final class XmiJob implements Job<List<XmiBytes>> {
  private final String name;
  private final Function<SourceDocument, Work<List<XmiBytes>>> work;
  private final Pipeline pipeline;
  private final XmiFiles files = new XmiFiles();

  private XmiJob(
      String name, Function<SourceDocument, Work<List<XmiBytes>>> work, Pipeline pipeline) {
    this.name = name;
    this.work = work;
    this.pipeline = pipeline;
  }

  /** Takes whether to write the documents compactly. */
  public static XmiJob ofText(CasRunner runner, boolean compact) {
    return new XmiJob(
        runner.task().name(),
        document -> {
          DocumentParts.Part whole = DocumentParts.whole(runner.task(), document);
          List<String> warnings = new ArrayList<>();
          return new Work<>(
              () ->
                  joined(
                      runner.run(whole, false, warnings::add, cas -> result(cas, compact)),
                      warnings),
              1,
              whole.characters());
        },
        runner.pipeline());
  }

  public static XmiJob ofForms(CasRunner runner) {
    return new XmiJob(
        "realizing",
        document -> {
          List<LogicalItem> items = LfFile.read(document.source().text(Limits.Whole.MARKUP));
          Consumer<JCas> fill =
              cas -> LfLayer.fill(cas, document.id(), runner.task().language().code(), items);
          return new Work<>(
              () -> joined(runner.run(fill, cas -> result(cas, false)), List.of()), 1, 0);
        },
        runner.pipeline());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void cut(SourceDocument document, Consumer<Work<List<XmiBytes>>> parts) {
    parts.accept(work.apply(document));
  }

  private static Result<List<XmiBytes>> joined(
      List<Result<XmiBytes>> results, List<String> warnings) {
    return new Result<>(
        results.stream().map(Result::value).toList(),
        results.stream().map(Result::sentences).reduce(Tally.NONE, Tally::plus),
        results.stream().flatMap(result -> result.problems().stream()).toList(),
        warnings);
  }

  /** A CAS as XMI, with its counts. */
  public static Result<XmiBytes> result(JCas cas, boolean compact) {
    XmiBytes xmi = XmiBytes.of(cas, compact);
    Tally tally =
        Views.all(cas).stream()
            .flatMap(view -> CasSentence.all(view).stream())
            .map(sentence -> Tally.of(ParseReader.status(sentence).orElse(ParseStatus.FULL)))
            .reduce(Tally.NONE, Tally::plus);
    return tally.sentences() == 0
        ? RealizeJob.result(xmi, LfLayer.results(cas))
        : new Result<>(xmi, tally, List.of(), List.of());
  }

  /** The name of a document's later CAS, from 2: {@code a.txt~2.xmi}. */
  public static String nameOf(String first, int number) {
    int suffix = first.replaceFirst("(?i)(\\.xm[il])?(\\.gz)?$", "").length();
    return FileNames.fitted(first.substring(0, suffix), "~" + number + first.substring(suffix));
  }

  @Override
  public Records<List<XmiBytes>> records(Target target) {
    return new Records<>() {
      private List<XmiBytes> later = List.of();

      @Override
      public void write(List<XmiBytes> all, long before, OutputStream out) throws IOException {
        int here = target.isFile() ? 1 : all.size();
        for (XmiBytes xmi : all.subList(0, here)) {
          xmi.writeTo(out);
        }
        later = all.subList(here, all.size());
      }

      @Override
      public void prepare(Path file) {
        files.describe(pipeline.types(), file);
        IntFunction<Path> beside =
            i -> file.resolveSibling(nameOf(String.valueOf(file.getFileName()), i + 2));
        for (int i = 0; i < later.size(); i++) {
          XmiBytes xmi = later.get(i);
          OutputFile.write(beside.apply(i), out -> target.write(xmi::writeTo, out));
        }
        try {
          // An earlier run may have made more of them.
          int next = later.size();
          while (pipeline.multiplies() && Files.deleteIfExists(beside.apply(next))) {
            next++;
          }
        } catch (IOException e) {
          throw OutputFile.failure(file, e);
        }
      }

      @Override
      public boolean writesAtOnce() {
        return false;
      }
    };
  }

  @Override
  public boolean writesOneDocumentAFile() {
    return true;
  }
}

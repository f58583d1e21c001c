package io.lexicat.batch;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import io.lexicat.base.Limits;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.format.LfFile;
import io.lexicat.format.RealizedItem;
import io.lexicat.type.CcgParse;
import io.lexicat.uima.cas.LfLayer;
import io.lexicat.uima.cas.Pipeline;
import io.lexicat.uima.cas.Xmi;
import io.lexicat.uima.cas.XmiFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.uima.jcas.JCas;

/** Annotates each document in one CAS, and writes that as XMI with its type system beside it. */
public final class XmiJob implements Job<byte[]> {
  private final String name;
  private final Function<Source, Consumer<JCas>> reader;
  private final Pipeline pipeline;
  private final XmiFiles files = new XmiFiles();

  private XmiJob(String name, Function<Source, Consumer<JCas>> reader, Pipeline pipeline) {
    this.name = name;
    this.reader = reader;
    this.pipeline = pipeline;
  }

  /** Takes parts that are whole documents. */
  public static XmiJob ofText(String name, CasParts parts, Pipeline pipeline) {
    return new XmiJob(
        name,
        source -> {
          List<CasParts.Part> whole = new ArrayList<>();
          parts.cut(source, whole::add);
          return whole.get(0).fill();
        },
        pipeline);
  }

  public static XmiJob ofForms(Pipeline pipeline, Consumer<String> warnings) {
    return new XmiJob(
        "realizing",
        source -> {
          LfFile file = LfFile.read(source.text(Limits.FILE_CHARACTERS));
          file.warning(source.name()).ifPresent(warnings);
          return cas ->
              LfLayer.fill(cas, source.shortName().toString(), Annotating.ENGLISH, file.items());
        },
        pipeline);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void cut(Source document, Consumer<Supplier<Result<byte[]>>> parts) {
    Consumer<JCas> fill = reader.apply(document);
    parts.accept(() -> pipeline.run(fill, XmiJob::result));
  }

  /** A CAS as XMI, with its counts. */
  public static Result<byte[]> result(JCas cas) {
    var xmi = Xmi.bytes(cas);
    List<RealizedItem> items = LfLayer.results(cas);
    if (cas.select(Sentence.class).isEmpty()) {
      return RealizeJob.result(xmi, items);
    }
    long partial =
        cas.select(CcgParse.class)
            .filter(parse -> !ParseStatus.FULL.label().equals(parse.getStatus()))
            .count();
    return new Result<>(xmi, (int) cas.select(Sentence.class).count(), (int) partial, List.of());
  }

  @Override
  public Records<byte[]> records() {
    return (xmi, before) -> xmi;
  }

  @Override
  public boolean writesOneDocumentAFile() {
    return true;
  }

  @Override
  public void prepare(Path file) {
    files.describe(pipeline.types(), file);
  }
}

package io.lexicat.uima;

import io.lexicat.base.FileNames;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.lf.LfFile;
import io.lexicat.format.lf.LogicalItem;
import io.lexicat.text.English;
import io.lexicat.uima.cas.LfLayer;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasCollectionReader_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.Progress;
import org.apache.uima.util.ProgressImpl;
import org.dkpro.core.api.parameter.ComponentParameters;

/** Reads files of logical forms, each as one document. */
@ResourceMetaData(
    name = "Lexicat Logical Form Reader",
    description =
        "Reads files of logical forms in OpenCCG's XML, each as a document with an LfItem for each item.")
@TypeCapability(outputs = {TypeNames.DOCUMENT_METADATA, TypeNames.LF_ITEM})
public final class LexicatLfReader extends JCasCollectionReader_ImplBase {
  public static final String PARAM_SOURCE_LOCATION = ComponentParameters.PARAM_SOURCE_LOCATION;

  @ConfigurationParameter(
      name = PARAM_SOURCE_LOCATION,
      description = "A file, or a folder of them.")
  private File sourceLocation;

  private List<Path> files = List.of();
  private int next;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    files = Folders.files(List.of(FileNames.ofLocation(sourceLocation.getPath())));
  }

  @Override
  public boolean hasNext() {
    return next < files.size();
  }

  @Override
  public void getNext(JCas cas) {
    Path file = files.get(next++);
    Path id =
        Files.isDirectory(FileNames.ofLocation(sourceLocation.getPath()))
            ? FileNames.ofLocation(sourceLocation.getPath()).relativize(file)
            : file.getFileName();
    List<LogicalItem> forms = LfFile.read(TextInput.read(file));
    LfLayer.fill(cas, id.toString(), English.CODE, forms);
  }

  @Override
  public Progress[] getProgress() {
    return new Progress[] {new ProgressImpl(next, files.size(), Progress.ENTITIES)};
  }
}

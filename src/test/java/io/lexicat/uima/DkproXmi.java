package io.lexicat.uima;

import java.nio.file.Path;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.xmi.XmiReader;

/** Reads XMI with DKPro's own reader. */
public final class DkproXmi {
  private DkproXmi() {}

  /** Reads a file strictly, with the types of the file beside it and no others. */
  public static JCas read(Path file) throws Exception {
    JCas cas =
        JCasFactory.createJCasFromPath(file.resolveSibling("TypeSystem.xml").toUri().toString());
    CollectionReaderFactory.createReader(
            XmiReader.class, XmiReader.PARAM_SOURCE_LOCATION, file.toRealPath().toString())
        .getNext(cas.getCas());
    return cas;
  }
}

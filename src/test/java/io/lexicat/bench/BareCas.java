package io.lexicat.bench;

import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;

/** A UIMA program that only creates a CAS. */
public final class BareCas {
  private BareCas() {}

  public static void main(String[] args) throws UIMAException {
    JCasFactory.createJCas().setDocumentText("The dog barked.");
  }
}

package io.lexicat.bench;

import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.UIMAException;

/** A UIMA program that only creates a CAS. */
public final class BareCas {
  private BareCas() {}

  public static void main(String[] args) throws UIMAException {
    JCasFactory.createJCas().setDocumentText("The dog barked.");
  }
}

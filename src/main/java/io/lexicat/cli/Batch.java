package io.lexicat.cli;

import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;

/**
 * What goes through the pipeline in one CAS: a document, or some of its sentences.
 *
 * @param fill puts it into an empty CAS, or throws why the document could not be read
 * @param parts how many batches the document has
 */
record Batch(Source source, int parts, Consumer<JCas> fill) {}

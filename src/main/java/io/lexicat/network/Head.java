package io.lexicat.network;

import io.lexicat.learn.store.ModelInput;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One of a network's outputs.
 *
 * @param labels the tags that it chooses among, if it does
 * @param layer from the encoder's rows to each place's scores or projections
 * @param distances for a head that attaches words, a term for each distance to the head
 */
record Head(
    String name,
    List<String> labels,
    UnaryOperator<Matrix> layer,
    Matrix distances,
    TagCounts counts) {
  /**
   * A student's head reads some of the encoder's columns. If it has no graph, they are its outputs.
   */
  static Head read(ModelInput in, boolean ofStudent) {
    String name = in.readString();
    List<String> labels = in.readStrings();
    int first = ofStudent ? in.readInt() : 0;
    int count = ofStudent ? in.readInt() : 0;
    UnaryOperator<Matrix> columns = rows -> ofStudent ? rows.columns(first, count) : rows;
    byte[] definition = in.readBytes();
    var graph = new OnnxGraph(in.source(), definition);
    return new Head(
        name,
        labels,
        definition.length == 0 ? columns : rows -> run(graph, columns.apply(rows)),
        new Matrix(in.readFloats(), 1),
        new TagCounts(in, labels.size()));
  }

  private static Matrix run(OnnxGraph graph, Matrix vectors) {
    float[] outputs = graph.run(vectors);
    return new Matrix(outputs, outputs.length / vectors.rows());
  }

  Matrix apply(Matrix rows) {
    return layer.apply(rows);
  }
}

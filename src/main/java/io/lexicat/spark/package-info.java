/** Runs pipelines, and sums gradients, on Apache Spark. */
package io.lexicat.spark;

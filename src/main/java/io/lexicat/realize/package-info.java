/** From logical forms to sentences: the hypertagger, the language models and the chart realizer. */
package io.lexicat.realize;

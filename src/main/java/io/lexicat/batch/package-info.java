/** Takes corpora of any size through a pipeline, in order, on several threads, and resumably. */
package io.lexicat.batch;

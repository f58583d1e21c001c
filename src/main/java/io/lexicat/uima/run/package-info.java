/** Runs descriptors as plain UIMA does, on any number of threads. Not part of the API. */
package io.lexicat.uima.run;

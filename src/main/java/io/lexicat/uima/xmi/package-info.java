/** Reads and writes XMI, and the type system files beside it. Not part of the API. */
package io.lexicat.uima.xmi;

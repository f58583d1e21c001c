/** Parsing and realization in plain Java, without UIMA. This package is API. */
package io.lexicat.api;

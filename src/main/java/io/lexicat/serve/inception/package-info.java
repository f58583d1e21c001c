/** INCEpTION's protocol for external recommenders. */
package io.lexicat.serve.inception;

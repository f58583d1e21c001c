/** Extracts LTAG elementary trees from Penn-style trees. */
package io.lexicat.convert.ltag;

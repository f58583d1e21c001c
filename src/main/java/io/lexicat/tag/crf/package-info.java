/** The linear-chain conditional random field of Blunsom and Baldwin (2006). */
package io.lexicat.tag.crf;

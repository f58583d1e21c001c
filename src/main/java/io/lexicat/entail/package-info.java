/** Decides whether one sentence follows from others, with a theorem prover and WordNet. */
package io.lexicat.entail;

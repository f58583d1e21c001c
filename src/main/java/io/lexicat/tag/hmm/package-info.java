/** The hidden Markov supertaggers of Chen, Bangalore and Vijay-Shanker (1999). */
package io.lexicat.tag.hmm;

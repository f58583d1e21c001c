/** Taggers combined by voting (Chen, Bangalore and Vijay-Shanker 1999, section 3.4). */
package io.lexicat.tag.vote;

/** A network's heads as taggers. */
package io.lexicat.tag.network;

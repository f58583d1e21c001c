/** Documents in plain Java, and the stages that add layers to them. */
package io.lexicat.document;

/** The mapping between the CAS and the engines' types. Not part of the API. */
package io.lexicat.uima.cas;

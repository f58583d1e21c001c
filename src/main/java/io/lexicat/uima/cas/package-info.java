/** The mapping between the CAS and the engines' types, and XMI files. Not part of the API. */
package io.lexicat.uima.cas;

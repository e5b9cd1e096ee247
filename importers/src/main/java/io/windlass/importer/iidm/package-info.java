/** Reduces a grid in PowSyBl's model, whichever format it came in, to the DC case of a study. */
package io.windlass.importer.iidm;

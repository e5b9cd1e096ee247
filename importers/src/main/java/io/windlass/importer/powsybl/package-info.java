/** Finds and checks grid files in PSS/E's, ENTSO-E's and PowSyBl's formats, and has PowSyBl read them. */
package io.windlass.importer.powsybl;

/** Reads the series of load, and says which bus follows which of their columns. */
package io.windlass.study.elements.load;

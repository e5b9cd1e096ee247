/** The names and places by which a report shows the grid. */
package io.windlass.study.elements.map;

/**
 * Works out how a table with times is to be read: which columns hold the time, in which zone, whether a time starts or
 * ends its row, and the unit of each column. {@link io.windlass.input.series.SeriesLayout} is the way in.
 */
package io.windlass.input.series;

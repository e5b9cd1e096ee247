/** Reads a sheet of an {@code .xlsx} workbook as CSV text, so that one reader serves both kinds of table. */
package io.windlass.workbook;

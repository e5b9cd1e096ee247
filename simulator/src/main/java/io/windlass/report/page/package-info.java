/**
 * What every report is built from: a page that needs no network, and its charts, map and tables. Nothing here knows of
 * result files. Tables serve the terminal too.
 */
package io.windlass.report.page;

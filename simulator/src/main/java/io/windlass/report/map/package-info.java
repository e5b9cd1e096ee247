/** The map in a run's report: where its buses go, and which times it holds. */
package io.windlass.report.map;

/** The generating units in a run's report: what each fuel gave, and which unit was on when. */
package io.windlass.report.units;

/** Serves the report of a run that is going on, with its progress and the health of its services. */
package io.windlass.report.live;

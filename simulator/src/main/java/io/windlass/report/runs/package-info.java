/** What sweeps and comparisons share: several runs side by side, named in words, with the worst first. */
package io.windlass.report.runs;

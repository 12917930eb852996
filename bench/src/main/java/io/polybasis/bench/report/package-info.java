/**
 * Tables as Markdown and CSV, and plots of them. Start at {@code Table}.
 *
 * <p>It may use timing's {@code Figure}, and JFreeChart.
 */
package io.polybasis.bench.report;

/**
 * The command line: suites, a single figure, or plots. Start at {@code Bench}.
 *
 * <p>It may use suite, report and timing.
 */
package io.polybasis.bench;

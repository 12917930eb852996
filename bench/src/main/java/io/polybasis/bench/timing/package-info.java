/**
 * Turns benchmarks into figures: forks, warm-up, kernel settings and statistics. Start at {@code
 * Timer}.
 *
 * <p>It may use jmh and the library's public API.
 */
package io.polybasis.bench.timing;

/**
 * The calls that are timed, as ordinary JMH benchmarks. Start at {@code ConversionBenchmark}.
 *
 * <p>It may use baseline, the accuracy module's inputs, and the library's public API.
 */
package io.polybasis.bench.jmh;

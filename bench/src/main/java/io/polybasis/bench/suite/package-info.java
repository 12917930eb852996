/**
 * Which figures each suite measures, one class a suite. Start at {@code MultipoleSuite}.
 *
 * <p>It may use jmh, timing, report, the accuracy module and the library's public API.
 */
package io.polybasis.bench.suite;

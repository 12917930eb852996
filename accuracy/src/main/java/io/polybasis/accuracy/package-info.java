/**
 * References in extended precision, which share no code with the library, and the inputs on which
 * errors are measured. Start at {@code Reference}.
 *
 * <p>It may use the public API only.
 */
package io.polybasis.accuracy;

/**
 * Runs stages in turn, behind the checks and the scaling that every transform shares. Start at
 * {@code Pipeline}.
 */
package io.polybasis.transforms.internal.run;

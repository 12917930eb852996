/**
 * The nodes and weights of Gauss, Radau and Lobatto rules. Start at {@code Rule}.
 *
 * <p>It may use grid, kernel, math and route.
 */
package io.polybasis.transforms.internal.rule;

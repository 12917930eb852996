/** The nodes and weights of grids, and of Gauss, Radau and Lobatto rules. Start at {@code Rule}. */
package io.polybasis.transforms.internal.rule;

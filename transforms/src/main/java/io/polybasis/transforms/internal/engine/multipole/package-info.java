/**
 * Applies a smooth matrix in O(n) time, by a fast multipole method. Start at {@code
 * MultipoleEngine}.
 */
package io.polybasis.transforms.internal.engine.multipole;

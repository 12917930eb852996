package io.polybasis.transforms.internal.route;

/**
 * What the most accurate order of steps depends on.
 *
 * @param transposed whether the steps will be applied transposed and last to first, for which that
 *     order is the opposite one
 * @param maxLead how far one falling parameter may run ahead of another. Errors grow by up to n to
 *     this power; less takes more steps.
 */
public record Order(boolean transposed, double maxLead) {}

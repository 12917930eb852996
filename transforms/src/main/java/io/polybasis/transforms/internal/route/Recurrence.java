package io.polybasis.transforms.internal.route;

import org.apache.commons.numbers.core.DD;

/** One degree of a family's three-term recurrence: pₖ₊₁ = (slope·x + offset) pₖ − carry·pₖ₋₁. */
public record Recurrence(DD slope, DD offset, DD carry) {}

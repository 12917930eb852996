package io.polybasis.transforms.internal.route;

import org.apache.commons.numbers.core.DD;

/** An antiderivative of pₖ: above·pₖ₊₁ + level·pₖ + below·pₖ₋₁. A multiple of p₀ is left out. */
public record Primitive(DD above, DD level, DD below) {}

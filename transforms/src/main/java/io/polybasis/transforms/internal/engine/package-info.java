/**
 * What the engines share, and the stages that need no engine of their own. An engine sees only a
 * matrix D1 (T∘H) D2, and knows no family of polynomials. Start at {@code ToeplitzHankelMatrix}.
 */
package io.polybasis.transforms.internal.engine;

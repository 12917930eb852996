/**
 * Plans and applies a caller's own D1 (T∘H) D2, whose parts may be of any size. Start at {@code
 * OperatorStage}.
 *
 * <p>It may use the engines, math, plan, run and work.
 */
package io.polybasis.transforms.internal.operator;

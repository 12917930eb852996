/**
 * Plans and applies a caller's own D1 (T∘H) D2, whose parts may be of any size. Start at {@code
 * OperatorStage}.
 */
package io.polybasis.transforms.internal.operator;

/**
 * What the JVM lends a call: work arrays, helper threads, and facts about the processor. Start at
 * {@code Scratch}.
 */
package io.polybasis.transforms.internal.work;

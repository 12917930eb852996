/**
 * A separate project that uses the installed jars, as a user would. Start at {@code Main}.
 *
 * <p>It may use the public API only.
 */
package consumer;

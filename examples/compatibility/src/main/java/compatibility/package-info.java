/**
 * Prints what must stay the same from release to release. Start at {@code Coordinates}.
 *
 * <p>It may use the release's public API only.
 */
package compatibility;

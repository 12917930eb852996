package io.polybasis.hankel;

/** Access to a matrix, one entry at a time. */
@FunctionalInterface
public interface EntryFunction {
  /**
   * Reads an entry.
   *
   * @param i the row, from 0
   * @param j the column, from 0
   * @return the entry, which must be finite
   */
  double entry(long i, long j);
}

package io.polybasis.transforms.internal.engine.hankel;

/**
 * A low-rank form H(i, j) ≈ Σ uᵣ(i) vᵣ(j) of one panel, generated a piece at a time so that a wide
 * panel stores nothing of size n·rank.
 */
interface Factors {
  /** Those of a panel in which H is zero. */
  Factors NONE =
      new Factors() {
        @Override
        public int rank() {
          return 0;
        }

        @Override
        public void left(int r, int start, int count, double[] out) {
          throw new IndexOutOfBoundsException(r);
        }

        @Override
        public void right(int r, int parity, int start, int count, double[] out) {
          throw new IndexOutOfBoundsException(r);
        }

        @Override
        public long bytes() {
          return 0;
        }
      };

  int rank();

  /** Writes uᵣ(start + c) for c < count. Values at negative indices are arbitrary. */
  void left(int r, int start, int count, double[] out);

  /** Writes vᵣ(start + c + parity) for c < count. */
  void right(int r, int parity, int start, int count, double[] out);

  long bytes();
}

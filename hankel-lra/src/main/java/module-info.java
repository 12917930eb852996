/** Low-rank approximation of positive semidefinite Hankel matrices in sublinear time. */
module io.polybasis.hankel {
  requires transitive ejml.core;
  requires ejml.ddense;

  exports io.polybasis.hankel;
}

/** Low-rank approximation of positive semidefinite Hankel matrices in sublinear time. */
module io.polybasis.hankel {
  requires transitive ejml.core;
  requires ejml.ddense;
  requires org.apache.commons.numbers.core;

  exports io.polybasis.hankel;
}

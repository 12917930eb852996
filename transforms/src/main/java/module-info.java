/** Fast conversions between orthogonal polynomial bases. */
module io.polybasis.transforms {
  requires transitive ejml.core;
  requires ejml.ddense;
  requires io.polybasis.hankel;
  requires JTransforms;
  requires org.apache.commons.numbers.core;
  requires static jdk.management;

  exports io.polybasis.transforms;
  exports io.polybasis.transforms.sphere;
}

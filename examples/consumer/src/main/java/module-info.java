module consumer {
  requires io.polybasis.transforms;
}

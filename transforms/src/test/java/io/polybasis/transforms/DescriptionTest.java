package io.polybasis.transforms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Objects say what they are. */
class DescriptionTest {
  @Test
  void aBasisGivesTheNumbersThatMadeIt() {
    Basis basis = Basis.jacobi(0.5, -0.0);
    basis.parameters()[0] = 9;
    assertArrayEquals(new double[] {0.5, 0}, basis.orthonormal().parameters());
    assertArrayEquals(new double[] {1}, Basis.ultraspherical(1).parameters());
    assertArrayEquals(new double[] {2}, Basis.laguerre(2).parameters());
    assertArrayEquals(new double[0], Basis.chebyshevU().parameters());
    assertTrue(basis.orthonormal().isOrthonormal() && !basis.isOrthonormal());
    assertEquals("jacobi(0.5, 0.0).orthonormal", basis.orthonormal().toString());
    assertEquals("legendre", Basis.legendre().toString());
  }

  @Test
  void basesAreEqualIfTheSameCallsMadeThem() {
    assertEquals(Basis.jacobi(1, 0), Basis.jacobi(1, -0.0));
    assertEquals(Basis.jacobi(1, 0).hashCode(), Basis.jacobi(1, -0.0).hashCode());
    assertNotEquals(Basis.jacobi(1, 0), Basis.jacobi(0, 1));
    assertNotEquals(Basis.laguerre(1), Basis.ultraspherical(1));
  }

  @Test
  void aPlanGivesItsBases() {
    ConversionPlan plan = ConversionPlan.of(Basis.chebyshev(), Basis.legendre(), 3);
    for (ConversionPlan same : List.of(plan, plan.transpose(), plan.inverse().inverse())) {
      assertEquals(List.of(Basis.chebyshev(), Basis.legendre()), List.of(same.from(), same.to()));
    }
    assertEquals(Basis.legendre(), plan.inverse().from());
  }

  @Test
  void aGridAndItsPlanGiveTheirPlace() {
    Grid grid = Grid.gaussLegendre(4).on(-0.0, 3);
    assertArrayEquals(new double[] {0, 3}, new double[] {grid.lower(), grid.upper()});
    assertEquals(Grid.gaussLegendre(4).on(0, 3), grid);
    assertEquals(Grid.gaussLegendre(4).on(0, 3).hashCode(), grid.hashCode());
    for (Grid other :
        List.of(
            grid.on(0, 4),
            grid.on(1, 3),
            Grid.gaussLegendre(5).on(0, 3),
            Grid.chebyshevFirstKind(4).on(0, 3))) {
      assertNotEquals(other, grid);
    }
    GridPlan plan = GridPlan.of(Basis.chebyshevU(), grid);
    assertEquals(Basis.chebyshevU(), plan.basis());
    assertArrayEquals(grid.points(), plan.points());
  }
}

package io.polybasis.bench.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class FigureTest {
  @Test
  void theMedianIsTheMiddleValueOrTheMeanOfTheMiddleTwo() {
    assertEquals(2, Figure.median(9, 1, 2));
    assertEquals(3, Figure.median(4, 100, 1, 2));
  }

  @Test
  void theSpreadOfThreeForksReachesTheFarthest() {
    assertEquals(new Figure(100, 0.05), Figure.of(105, 99, 100));
    assertEquals(new Figure(100, 0.05), Figure.of(95, 101, 100));
  }

  @Test
  void theSpreadOfMoreForksLeavesOutOneAtEachEnd() {
    assertEquals(new Figure(100, 0.02), Figure.of(300, 102, 100, 99, 50));
    assertEquals(new Figure(100, 0.2), Figure.of(300, 120, 101, 100, 99, 98, 50));
  }

  @Test
  void aFigurePrintsThreeDigitsAndItsSpread() {
    assertEquals("2.31 ±3%", new Figure(2.3149, 0.031).toString());
    assertEquals("13500 ±12%", new Figure(13.46, 0.12).times(1e3).toString());
  }
}

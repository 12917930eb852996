package io.polybasis.transforms.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class GroupsTest {
  @Test
  void theCountOfGroupsIsRightUpToTheLargestBatch() {
    assertEquals(1, Batch.groups(128));
    assertEquals(2, Batch.groups(129));
    assertEquals(1 << 24, Batch.groups(Integer.MAX_VALUE));
  }
}

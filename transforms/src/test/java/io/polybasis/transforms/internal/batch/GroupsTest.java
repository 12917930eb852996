package io.polybasis.transforms.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class GroupsTest {
  @Test
  void theCountOfGroupsIsRightUpToTheLargestBatch() {
    assertEquals(1, Batch.groups(64));
    assertEquals(2, Batch.groups(65));
    assertEquals(1 << 25, Batch.groups(Integer.MAX_VALUE));
  }
}

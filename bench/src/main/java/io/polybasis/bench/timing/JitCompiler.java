package io.polybasis.bench.timing;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;

/** What this JVM tells of its JIT compiler. One that tells nothing is taken to be idle. */
final class JitCompiler {
  private final CompilationMXBean totals = ManagementFactory.getCompilationMXBean();
  private final MBeanServer server = ManagementFactory.getPlatformMBeanServer();

  JitCompiler() {
    // The first query loads many classes, which would disturb a JVM that has just become steady.
    hasWork();
  }

  /** The time of all finished compilations. */
  double secondsSpent() {
    return totals != null && totals.isCompilationTimeMonitoringSupported()
        ? totals.getTotalCompilationTime() / 1e3
        : 0;
  }

  /** Whether a method is in C2 or waiting for it: one long compilation shows in no total. */
  boolean hasWork() {
    try {
      ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
      String queues = server.invoke(commands, "compilerQueue", null, null).toString();
      // Each task is listed as "tier Class::method", and C2 is tier 4.
      return queues.lines().anyMatch(task -> task.matches(".* 4 +\\S+::.*"));
    } catch (JMException notHotSpot) {
      return false;
    }
  }
}

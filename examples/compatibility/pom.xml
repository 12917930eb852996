<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the tool that .ci/compatibility runs, so that Maven fetches it with all that it needs. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>compatibility</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <name>polybasis compatibility</name>
  <description>Holds the public API and the covariance coordinates to the release.</description>

  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
  </dependencies>
</project>

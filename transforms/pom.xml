<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.polybasis</groupId>
    <artifactId>polybasis</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>transforms</artifactId>
  <description>Conversions between orthogonal polynomial bases.</description>

  <dependencies>
    <dependency>
      <groupId>io.polybasis</groupId>
      <artifactId>hankel-lra</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
      <exclusions>
        <!-- JLargeArrays declares JUnit 4 at compile scope. -->
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-core</artifactId>
    </dependency>
  </dependencies>
</project>

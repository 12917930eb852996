<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.polybasis</groupId>
    <artifactId>polybasis</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>accuracy</artifactId>
  <name>polybasis accuracy</name>
  <description>Exact conversions, for accuracy regressions of polybasis and of your own code.</description>

  <dependencies>
    <dependency>
      <groupId>io.polybasis</groupId>
      <artifactId>transforms</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>io.polybasis.accuracy</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <legacyMode>true</legacyMode>
          <excludePackageNames>io.polybasis.accuracy.internal</excludePackageNames>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.polybasis</groupId>
    <artifactId>polybasis</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>transforms</artifactId>
  <description>Conversions between orthogonal polynomial bases.</description>

  <properties>
    <vector.lint>-Xlint:all</vector.lint>
    <vector.strictness>-g</vector.strictness>
  </properties>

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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Compiled apart: JDK 17's warning about an incubating module would fail -Werror. -->
          <execution>
            <id>vector-kernels</id>
            <phase>compile</phase>
            <goals>
              <!-- Unlike compile, this goal does not make its output the module's artifact. -->
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <useModulePath>false</useModulePath>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java-vector</root>
              </compileSourceRoots>
              <outputDirectory>${project.build.directory}/vector-classes</outputDirectory>
              <compilerArgs>
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>${vector.lint}</arg>
                <arg>${vector.strictness}</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${errorprone.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>vector-kernels</id>
            <phase>compile</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <resources>
                <resource>
                  <directory>${project.build.directory}/vector-classes</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- For the source jar. Javadoc has run by now, and so never sees these. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>src/main/java-vector</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>strict-vector-kernels</id>
      <activation>
        <jdk>[22,)</jdk>
      </activation>
      <properties>
        <vector.lint>-Xlint:all,-incubating</vector.lint>
        <vector.strictness>-Werror</vector.strictness>
      </properties>
    </profile>
  </profiles>
</project>

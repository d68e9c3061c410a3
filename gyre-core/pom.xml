<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.gyre</groupId>
    <artifactId>gyre-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>gyre-core</artifactId>
  <description>Graphs, the complex non-backtracking matrix and the clustering methods.</description>

  <properties>
    <test.jvm>-XX:+UseParallelGC</test.jvm>
    <!-- Every other module waits for these tests. -->
    <forkCount>2</forkCount>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>release-1.1.0</id>
            <configuration>
              <parameter>
                <excludes>
                  <!-- It was not public, but japicmp compares it with the public method of that name. -->
                  <exclude>dev.gyre.cluster.Summary#flows()</exclude>
                  <!-- Their signatures use types that only Spark's module can see. -->
                  <exclude>dev.gyre.cluster.Summaries#of(dev.gyre.flow.Flows,int[],dev.gyre.cluster.Evidence)</exclude>
                  <exclude>dev.gyre.cluster.Summaries#of(dev.gyre.flow.Flows,int[],dev.gyre.cluster.Evidence,java.util.List,dev.gyre.auto.Answer)</exclude>
                  <exclude>dev.gyre.cluster.Summaries#following(dev.gyre.cluster.Summary,java.util.List)</exclude>
                  <exclude>dev.gyre.cluster.Verdict#of(dev.gyre.auto.Solution,int,dev.gyre.auto.Goal,dev.gyre.auto.Ledger,int)</exclude>
                  <exclude>dev.gyre.cluster.Verdict#ofCnbt(dev.gyre.embedding.CnbtSteps,int,java.util.function.BooleanSupplier,java.util.function.Supplier)</exclude>
                </excludes>
              </parameter>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Mutation testing, which is too slow for CI: see docs/architecture.md. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <outputFormats>HTML,XML</outputFormats>
              <jvmArgs><arg>-Xmx2g</arg></jvmArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.windlass</groupId>
    <artifactId>windlass-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>windlass-dispatcher</artifactId>
  <description>The model, its solvers and the rolling state machine</description>

  <properties>
    <!-- The solvers are tested as they run, with their loops vectorised. -->
    <tests.jitLevel>4</tests.jitLevel>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.windlass</groupId>
      <artifactId>windlass-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For its builds of HiGHS and SCIP. On an upgrade, check the file names in HighsApi and ScipApi. -->
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.14.6206</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.14.0</version>
    </dependency>
    <dependency>
      <groupId>io.windlass</groupId>
      <artifactId>windlass-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

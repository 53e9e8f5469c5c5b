<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>marcel</groupId>
    <artifactId>marcel</artifactId>
    <version>2.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>marcel.compiler</artifactId>
  <name>marcel.compiler</name>
  <description>The standard pipeline, and embedding.</description>

  <dependencies>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.transform</artifactId>
    </dependency>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.codegen</artifactId>
    </dependency>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.stdlib</artifactId>
    </dependency>
    <!-- For the manual's examples. -->
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.yaml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.toml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.csv</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.clargs</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

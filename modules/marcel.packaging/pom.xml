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

  <artifactId>marcel.packaging</artifactId>
  <name>marcel.packaging</name>
  <description>Compiled classes to jars, standalone jars and dex files.</description>

  <dependencies>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.codegen</artifactId>
    </dependency>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.stdlib</artifactId>
    </dependency>
    <dependency>
      <groupId>com.android.tools</groupId>
      <artifactId>r8</artifactId>
      <version>9.5.29</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.compiler</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <repositories>
    <!-- Named first, so that Google is asked only for what Central lacks: R8. -->
    <repository>
      <id>central</id>
      <!-- Its address, from Maven's own super POM. -->
      <url>${project.pluginRepositories[0].url}</url>
      <snapshots>
        <enabled>false</enabled>
      </snapshots>
    </repository>
    <repository>
      <id>google</id>
      <url>https://dl.google.com/dl/android/maven2</url>
      <snapshots>
        <enabled>false</enabled>
      </snapshots>
    </repository>
  </repositories>
</project>

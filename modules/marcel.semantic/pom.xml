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

  <artifactId>marcel.semantic</artifactId>
  <name>marcel.semantic</name>
  <description>A syntax tree to a symbol table, then to a typed tree.</description>

  <dependencies>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.parser</artifactId>
    </dependency>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.stdlib</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.build</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>list-newer-methods</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>marcel.build.jdk.NewerMethods</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.build.outputDirectory}/marcel/semantic/classfile/newer-than-17.txt</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

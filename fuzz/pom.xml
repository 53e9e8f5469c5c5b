<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>marcel</groupId>
    <artifactId>marcel</artifactId>
    <version>2.0.0</version>
  </parent>

  <artifactId>marcel.fuzz</artifactId>
  <name>marcel.fuzz</name>
  <description>Property-based tests of the stages and of the whole compiler.</description>

  <dependencies>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.tooling</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- A long run: -Dcampaign="PROGRAMS MUTANTS [FIRST_SEED]" or "KIND COUNT [FIRST_SEED]". -->
    <profile>
      <id>campaign</id>
      <activation>
        <property>
          <name>campaign</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-ea -Xmx1g -XX:+UseSerialGC -cp %classpath marcel.fuzz.Campaign ${campaign}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

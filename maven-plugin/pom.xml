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

  <artifactId>marcel-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>marcel-maven-plugin</name>
  <description>Compiles the Marcel sources of a Maven project.</description>

  <prerequisites>
    <maven>3.8.1</maven>
  </prerequisites>

  <properties>
    <!-- Maven may run on an older JDK than the compiler, which has a process of its own. -->
    <maven.compiler.release>17</maven.compiler.release>
    <!-- The help goal is generated. -->
    <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.*</errorprone>
  </properties>

  <dependencies>
    <dependency>
      <groupId>marcel</groupId>
      <artifactId>marcel.compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.9.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.9.11</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>3.15.2</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>3.15.2</version>
        <configuration>
          <goalPrefix>marcel</goalPrefix>
          <extractors>
            <extractor>java-annotations</extractor>
          </extractors>
          <mojoDependencies/>
          <requiredJavaVersion>17</requiredJavaVersion>
        </configuration>
        <executions>
          <execution>
            <id>help</id>
            <goals>
              <goal>helpmojo</goal>
            </goals>
            <configuration>
              <helpPackageName>marcel.maven.help</helpPackageName>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Builds examples/maven as a user would, with a local repository of its own. -->
    <profile>
      <id>example</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <version>3.9.1</version>
            <configuration>
              <skipInstallation>${skipTests}</skipInstallation>
              <skipInvocation>${skipTests}</skipInvocation>
              <projectsDirectory>${project.basedir}/../examples</projectsDirectory>
              <pomIncludes>
                <pomInclude>maven/pom.xml</pomInclude>
              </pomIncludes>
              <failIfNoProjects>true</failIfNoProjects>
              <cloneProjectsTo>${project.build.directory}/path with spaces</cloneProjectsTo>
              <cloneClean>true</cloneClean>
              <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
              <settingsFile>src/it/settings.xml</settingsFile>
              <mergeUserSettings>true</mergeUserSettings>
              <!-- When this is not set, the example is built on the JDK of this build. -->
              <javaHome>${env.JAVA17_HOME}</javaHome>
              <!-- Replaces this build's options, which a JDK 17 may not know. -->
              <mavenOpts>-Xshare:auto</mavenOpts>
              <environmentVariables>
                <JAVA25_HOME>${java.home}</JAVA25_HOME>
              </environmentVariables>
              <goals>
                <goal>--toolchains=../../../src/it/toolchains.xml</goal>
                <goal>test</goal>
              </goals>
              <properties>
                <failIfNoTests>true</failIfNoTests>
              </properties>
              <streamLogsOnFailures>true</streamLogsOnFailures>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>install</goal>
                  <goal>run</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

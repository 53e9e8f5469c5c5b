<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>marcel</groupId>
  <artifactId>marcel</artifactId>
  <version>2.0.0</version>
  <packaging>pom</packaging>

  <name>Marcel</name>
  <description>A compiler framework for a small, statically typed JVM scripting language.</description>

  <modules>
    <module>build-tools</module>
    <module>modules/marcel.stdlib</module>
    <module>modules/marcel.lexer</module>
    <module>modules/marcel.parser</module>
    <module>modules/marcel.semantic</module>
    <module>modules/marcel.transform</module>
    <module>modules/marcel.codegen</module>
    <module>modules/marcel.compiler</module>
    <module>modules/marcel.testkit</module>
    <module>modules/marcel.packaging</module>
    <module>modules/marcel.cli</module>
    <module>distribution</module>
    <module>fuzz</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- A fixed date for jar entries, so that the same sources give the same bytes. -->
    <project.build.outputTimestamp>2025-01-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>25</maven.compiler.release>
    <maven.compiler.testRelease>25</maven.compiler.testRelease>
    <build.folder>target</build.folder>

    <eclipse-collections.version>13.0.0</eclipse-collections.version>
    <jmh.version>1.37</jmh.version>

    <!-- Left out: exports (it objects to JSpecify's annotations), module (to exports aimed at a
         module that is built later), try (to a resource used only for its closing), and the
         checks on serialization, annotation processors and automatic modules. -->
    <javac.lint>-Xlint:all,-exports,-module,-try,-serial,-processing,-requires-automatic</javac.lint>
    <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/annotations/.*</errorprone>
    <nullaway>-Xep:NullAway:ERROR -Xep:RequireExplicitNullMarking:ERROR -XepOpt:NullAway:JSpecifyMode=true</nullaway>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>marcel</groupId>
        <artifactId>marcel.build</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>marcel</groupId>
        <artifactId>marcel.stdlib</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>marcel</groupId>
        <artifactId>marcel.lexer</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>marcel</groupId>
        <artifactId>marcel.parser</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>marcel</groupId>
        <artifactId>marcel.semantic</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>marcel</groupId>
        <artifactId>marcel.transform</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>marcel</groupId>
        <artifactId>marcel.codegen</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>marcel</groupId>
        <artifactId>marcel.compiler</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>marcel</groupId>
        <artifactId>marcel.testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>marcel</groupId>
        <artifactId>marcel.packaging</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>marcel</groupId>
        <artifactId>marcel.cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.13.4</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.eclipse.collections</groupId>
        <artifactId>eclipse-collections-api</artifactId>
        <version>${eclipse-collections.version}</version>
      </dependency>
      <dependency>
        <groupId>org.eclipse.collections</groupId>
        <artifactId>eclipse-collections</artifactId>
        <version>${eclipse-collections.version}</version>
      </dependency>
      <dependency>
        <groupId>info.picocli</groupId>
        <artifactId>picocli</artifactId>
        <version>4.7.7</version>
      </dependency>
      <dependency>
        <groupId>net.jqwik</groupId>
        <artifactId>jqwik</artifactId>
        <version>1.9.3</version>
      </dependency>
      <dependency>
        <groupId>org.openjdk.jmh</groupId>
        <artifactId>jmh-core</artifactId>
        <version>${jmh.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${project.basedir}/${build.folder}</directory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <compilerArgs>
              <!-- Concatenation through invokedynamic costs start-up time at each call site. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
            <!-- Tests use the class path, so that they reach all of the JDK and their libraries.
                 The distribution's tests run the modules as modules. -->
            <useModulePath>false</useModulePath>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <useModulePath>false</useModulePath>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
          <configuration>
            <archive>
              <addMavenDescriptor>false</addMavenDescriptor>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <googleJavaFormat>
                <version>1.36.1</version>
              </googleJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- The launcher's build: no tests and no linters. It has folders of its own, so that the
         full build never takes its unchecked classes for up to date. -->
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <build.folder>target/quick</build.folder>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>

    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <modules>
        <module>examples</module>
      </modules>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${javac.lint}</arg>
                <arg>-Werror</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.50.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -XepOpt:NullAway:OnlyNullMarked=true ${nullaway}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF -Xep:RequireExplicitNullMarking:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

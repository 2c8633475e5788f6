<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>farthest</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- The folder maven/ of a release. Set it here, or with -Dvenule.repository=file:///path/to/maven. -->
    <venule.repository>file://${project.basedir}/maven</venule.repository>
  </properties>

  <repositories>
    <repository>
      <id>venule</id>
      <url>${venule.repository}</url>
    </repository>
  </repositories>

  <dependencies>
    <!-- All of the simulator. The launcher brings its own, so the jar of this project needs none of it. -->
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>scenarios</artifactId>
      <version>0.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <!-- mvn compile exec:exec runs the application without the launcher, as an IDE would. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-cp</argument>
            <classpath/>
            <argument>org.venule.scenarios.cli.Main</argument>
            <argument>run</argument>
            <argument>motorway</argument>
            <argument>--sim-time-limit=2s</argument>
            <argument>--set=*.node[*].applType="org.example.Farthest"</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

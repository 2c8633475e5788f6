<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.venule</groupId>
    <artifactId>scenarios-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>scenarios-coupling</artifactId>
  <description>All that ties a run to the outside: the wall clock, devices and captures.</description>

  <dependencies>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>scenarios-run</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>scenarios-codecs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The tests' fixtures. A build with -Dmaven.test.skip makes none, so it must not ask for them. -->
    <profile>
      <id>fixtures</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.venule</groupId>
          <artifactId>scenarios-run</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

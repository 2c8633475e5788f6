<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.venule</groupId>
    <artifactId>venule</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>scenarios-parent</artifactId>
  <packaging>pom</packaging>
  <description>Reading scenarios, assembling runs, result files and the command line.</description>

  <properties>
    <!-- These tests are short or wait for other programs, so two run at once, and the optimising compiler does not pay. -->
    <forkCount>2</forkCount>
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
  </properties>

  <modules>
    <module>language</module>
    <module>bundled</module>
    <module>config</module>
    <module>run</module>
    <module>codecs</module>
    <module>coupling</module>
    <module>tools</module>
    <module>cli</module>
  </modules>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.venule</groupId>
        <artifactId>scenarios-language</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.venule</groupId>
        <artifactId>scenarios-bundled</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.venule</groupId>
        <artifactId>scenarios-config</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.venule</groupId>
        <artifactId>scenarios-run</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.venule</groupId>
        <artifactId>scenarios-codecs</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.venule</groupId>
        <artifactId>scenarios-coupling</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.venule</groupId>
        <artifactId>scenarios-tools</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>

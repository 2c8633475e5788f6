<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.venule</groupId>
    <artifactId>scenarios-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>scenarios</artifactId>
  <description>The command line. This artifact brings the whole simulator.</description>

  <dependencies>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>scenarios-coupling</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>scenarios-tools</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>
</project>

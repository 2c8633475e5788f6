<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.venule</groupId>
    <artifactId>vanet-core-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>vanet-engine</artifactId>
  <description>Nodes with their applications, layers and NICs, and their statistics and measures.</description>

  <dependencies>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>vanet-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
  </dependencies>
</project>

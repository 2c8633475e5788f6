<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.venule</groupId>
    <artifactId>venule</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>vanet-core-parent</artifactId>
  <packaging>pom</packaging>
  <description>The engine, and the applications that come with it.</description>
  <modules>
    <module>kernel</module>
    <module>engine</module>
    <module>applications</module>
    <module>services</module>
    <module>encoding</module>
  </modules>
</project>

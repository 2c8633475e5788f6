<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.venule</groupId>
    <artifactId>strategies-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>strategies-distributed</artifactId>
  <description>The kernel that runs across processes. No vehicular run needs it.</description>

  <dependencies>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>vanet-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>strategies</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

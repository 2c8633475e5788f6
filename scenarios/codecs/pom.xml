<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.venule</groupId>
    <artifactId>scenarios-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>scenarios-codecs</artifactId>
  <description>The bytes of GeoNetworking, BTP, CAMs, DENMs and CPMs.</description>

  <dependencies>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>vanet-services</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>mobility-traci</artifactId>
    </dependency>
  </dependencies>
</project>

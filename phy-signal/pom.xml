<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.venule</groupId>
    <artifactId>venule</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>phy-signal-parent</artifactId>
  <packaging>pom</packaging>
  <description>The medium, and the technologies that send on it.</description>
  <modules>
    <module>medium</module>
    <module>ieee80211p</module>
    <module>coding</module>
    <module>sidelink</module>
    <module>cellular</module>
  </modules>
</project>

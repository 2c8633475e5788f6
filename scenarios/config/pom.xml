<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.venule</groupId>
    <artifactId>scenarios-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>scenarios-config</artifactId>
  <description>From keys to typed, checked settings, and users' classes.</description>

  <dependencies>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>scenarios-language</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>scenarios-bundled</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>vanet-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>vanet-services</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>phy-signal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>phy-ieee80211p</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>phy-coding</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>phy-sidelink</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>phy-cellular</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>analogue-models</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>mobility-traci</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-codec</groupId>
      <artifactId>commons-codec</artifactId>
    </dependency>
  </dependencies>
</project>

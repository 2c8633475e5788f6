<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.venule</groupId>
    <artifactId>venule</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <description>Micro-benchmarks, benchmark models and comparisons with other simulators.</description>

  <dependencies>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>vanet-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>phy-signal</artifactId>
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
      <groupId>org.venule</groupId>
      <artifactId>strategies</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venule</groupId>
      <artifactId>scenarios</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- JMH stays with the tests, so that users neither download nor ship it. scripts/microbench runs it. -->
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher names a folder, and gets all the jars that it needs beside this module's. -->
    <profile>
      <id>launcher</id>
      <activation>
        <property>
          <name>launcher.lib</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${launcher.lib}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

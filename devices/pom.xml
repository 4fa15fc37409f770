<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>univac</groupId>
    <artifactId>u9400</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>devices</artifactId>
  <description>Channels and the units on them</description>

  <dependencies>
    <dependency>
      <groupId>univac</groupId>
      <artifactId>cpu</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>univac</groupId>
      <artifactId>disks</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

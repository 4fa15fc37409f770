<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>univac</groupId>
    <artifactId>u9400</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>system</artifactId>
  <description>The whole machine, and its Java API</description>

  <dependencies>
    <dependency>
      <groupId>univac</groupId>
      <artifactId>cobol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>univac</groupId>
      <artifactId>sortmerge</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>univac</groupId>
      <artifactId>utilities</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.7</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>univac</groupId>
    <artifactId>u9400</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cobol</artifactId>
  <description>The COBOL compiler and its run-time library</description>

  <dependencies>
    <dependency>
      <groupId>univac</groupId>
      <artifactId>asm</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

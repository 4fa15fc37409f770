<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>univac</groupId>
    <artifactId>u9400</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>asm</artifactId>
  <description>The assembler and the linkage editor</description>

  <dependencies>
    <dependency>
      <groupId>univac</groupId>
      <artifactId>os3</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>univac</groupId>
      <artifactId>os3</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

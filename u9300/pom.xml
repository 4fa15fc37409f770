<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>univac</groupId>
    <artifactId>u9400</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>u9300</artifactId>
  <description>The UNIVAC 9200 and 9300, and the jobs that run Sperry's card software on them</description>

  <dependencies>
    <dependency>
      <groupId>univac</groupId>
      <artifactId>asm</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

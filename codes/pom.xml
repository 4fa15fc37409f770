<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>univac</groupId>
    <artifactId>u9400</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>codes</artifactId>
  <description>EBCDIC, Hollerith, packed and zoned decimal</description>
</project>

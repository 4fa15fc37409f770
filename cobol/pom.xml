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
    <dependency>
      <groupId>univac</groupId>
      <artifactId>os3</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Our own assembler makes the run-time library, once for each model. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>run-time-library</id>
            <phase>compile</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>univac.asm.LibraryBuilder</mainClass>
              <arguments>
                <argument>${project.basedir}/src/main/asm</argument>
                <argument>${project.build.outputDirectory}/univac/cobol/library</argument>
                <argument>9400=4</argument>
                <argument>90/30=3</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.kleene</groupId>
    <artifactId>kleene-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>kleene</artifactId>
  <name>Kleene engine</name>

  <dependencies>
    <dependency>
      <groupId>dk.brics</groupId>
      <artifactId>automaton</artifactId>
      <version>1.12-4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

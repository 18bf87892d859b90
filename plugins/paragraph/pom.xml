<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- The other plugins' parent depends on the test kit, which depends on this one. Its tests are in core/testkit. -->
  <parent>
    <groupId>dev.quoin</groupId>
    <artifactId>quoin</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>dev.quoin.plugin.paragraph</artifactId>
  <name>Quoin paragraph plugin</name>
  <dependencies>
    <dependency>
      <groupId>dev.quoin</groupId>
      <artifactId>dev.quoin.api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

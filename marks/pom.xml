<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.quoin</groupId>
    <artifactId>quoin</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>quoin-marks</artifactId>
  <name>Quoin marks</name>
  <packaging>pom</packaging>
  <modules>
    <module>bold</module>
    <module>italic</module>
    <module>underline</module>
    <module>strike</module>
    <module>code</module>
    <module>highlight</module>
    <module>superscript</module>
    <module>subscript</module>
  </modules>
  <dependencies>
    <dependency>
      <groupId>dev.quoin</groupId>
      <artifactId>dev.quoin.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.quoin</groupId>
      <artifactId>dev.quoin.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.quoin</groupId>
    <artifactId>quoin</artifactId>
    <version>${project.version}</version>
  </parent>
  <artifactId>quoin-embed</artifactId>
  <name>Quoin for embedding</name>
  <description>The bundles are inside the jar, so only what they share with the program is a dependency</description>

  <dependencies>
    <dependency>
      <groupId>dev.quoin</groupId>
      <artifactId>dev.quoin.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-autolink</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.quoin</groupId>
    <artifactId>quoin</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>quoin-core</artifactId>
  <name>Quoin host bundles</name>
  <packaging>pom</packaging>
  <modules>
    <module>editor</module>
    <module>formats</module>
    <module>store</module>
    <module>deploy</module>
    <module>http</module>
    <module>web</module>
    <module>testkit</module>
  </modules>
  <dependencies>
    <dependency>
      <groupId>dev.quoin</groupId>
      <artifactId>dev.quoin.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <version>8.0.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>

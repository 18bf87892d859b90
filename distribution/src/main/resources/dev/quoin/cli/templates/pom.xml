<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.quoin</groupId>
    <artifactId>quoin-parent</artifactId>
    <version>{{version}}</version>
    <relativePath/>
  </parent>
  <groupId>{{group}}</groupId>
  <artifactId>{{name}}</artifactId>
  <version>0.1.0</version>
  <name>{{title}}</name>

  <!-- A library that you add under <dependencies> goes into the jar, with all that it needs. -->

  <repositories>
    <repository>
      <id>quoin</id>
      <url>{{repository}}</url>
      <releases>
        <checksumPolicy>ignore</checksumPolicy>
      </releases>
      <snapshots>
        <updatePolicy>always</updatePolicy>
        <checksumPolicy>ignore</checksumPolicy>
      </snapshots>
    </repository>
  </repositories>
</project>

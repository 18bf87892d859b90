<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.quoin</groupId>
    <artifactId>quoin-core</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>dev.quoin.deploy</artifactId>
  <name>Quoin installer</name>
  <dependencies>
    <dependency>
      <groupId>dev.quoin</groupId>
      <artifactId>dev.quoin.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
    </dependency>
    <!-- Reads manifests and repository indexes for the framework's resolver. bnd.bnd copies it into the bundle. -->
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.utils</artifactId>
      <version>1.11.8</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>

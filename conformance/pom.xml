<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.kiruna</groupId>
    <artifactId>kiruna-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>kiruna-conformance</artifactId>
  <name>Kiruna conformance</name>
  <description>Compares Kiruna's reading of XTCE with Yamcs's. Only tests; never published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kiruna</groupId>
      <artifactId>kiruna-srdb</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.yamcs</groupId>
      <artifactId>yamcs-core</artifactId>
      <version>5.13.2</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.yamcs</groupId>
          <artifactId>yamcs-rocksdb</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.kiruna</groupId>
    <artifactId>kiruna-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>kiruna-report</artifactId>
  <name>Kiruna report</name>
  <description>The census of a file, the report of a pass, and the manual of a database.</description>

  <dependencies>
    <dependency>
      <groupId>dev.kiruna</groupId>
      <artifactId>kiruna-batch</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>

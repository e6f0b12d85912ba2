<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose managed versions of other libraries would pass to everyone who imports it. -->
  <groupId>dev.kiruna</groupId>
  <artifactId>kiruna-bom</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <name>Kiruna BOM</name>
  <description>The versions of Kiruna's libraries that belong together.</description>
  <inceptionYear>2026</inceptionYear>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
      <distribution>repo</distribution>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.kiruna</groupId>
        <artifactId>kiruna-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiruna</groupId>
        <artifactId>kiruna-codecs</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiruna</groupId>
        <artifactId>kiruna-srdb</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiruna</groupId>
        <artifactId>kiruna-batch</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiruna</groupId>
        <artifactId>kiruna-report</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiruna</groupId>
        <artifactId>kiruna-products</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiruna</groupId>
        <artifactId>kiruna-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>

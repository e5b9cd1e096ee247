<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.windlass</groupId>
    <artifactId>windlass-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>windlass-importers</artifactId>
  <description>Turns other tools' files into studies</description>

  <properties>
    <!-- The last line of releases that runs on Java 17. Open Load Flow has numbers of its own. -->
    <powsybl.version>6.8.1</powsybl.version>
    <open-loadflow.version>1.16.0</open-loadflow.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.windlass</groupId>
      <artifactId>windlass-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-iidm-impl</artifactId>
      <version>${powsybl.version}</version>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-iidm-serde</artifactId>
      <version>${powsybl.version}</version>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-psse-converter</artifactId>
      <version>${powsybl.version}</version>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-ucte-converter</artifactId>
      <version>${powsybl.version}</version>
      <exclusions>
        <!-- It reads a spreadsheet of boundary points, which no import needs. -->
        <exclusion>
          <groupId>org.apache.poi</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.google.auto.service</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-cgmes-conversion</artifactId>
      <version>${powsybl.version}</version>
      <exclusions>
        <!-- No class of the converter refers to either. -->
        <exclusion>
          <groupId>org.apache.servicemix.bundles</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.google.auto.service</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-cgmes-gl</artifactId>
      <version>${powsybl.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-triple-store-impl-rdf4j</artifactId>
      <version>${powsybl.version}</version>
      <scope>runtime</scope>
      <exclusions>
        <!-- It holds the same classes as the commons-logging that Kafka brings. -->
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>jcl-over-slf4j</artifactId>
        </exclusion>
        <!-- Only RDF/XML is read, and only from memory. -->
        <exclusion>
          <groupId>com.github.jsonld-java</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>no.hasmac</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.httpcomponents</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.windlass</groupId>
      <artifactId>windlass-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-cgmes-conformity</artifactId>
      <version>${powsybl.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-open-loadflow</artifactId>
      <version>${open-loadflow.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

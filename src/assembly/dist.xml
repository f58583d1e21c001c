<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>dist</id>
  <formats>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>bin</directory>
      <fileMode>0755</fileMode>
    </fileSet>
    <!-- The models themselves are in the library's jar. -->
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>NOTICE</include>
        <include>desc/*</include>
        <include>pipelines/*</include>
        <include>typesystem/*</include>
        <include>docs/*</include>
        <include>models/*.md</include>
        <include>src/main/python/pyproject.toml</include>
        <include>src/main/python/lexicat_train/*.py</include>
        <include>example/pom.xml</include>
        <include>example/src/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
    </dependencySet>
  </dependencySets>
</assembly>

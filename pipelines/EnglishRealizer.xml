<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="hypertagger">
      <import location="../desc/LexicatHypertagger.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="realizer">
      <import location="../desc/LexicatRealizer.xml"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Lexicat English Realizer</name>
    <description>Takes logical forms to English sentences.</description>
    <vendor>Lexicat</vendor>
    <configurationParameters>
      <configurationParameter>
        <name>hypertagModelLocation</name>
        <description>The hypertagger's model, in place of the shipped one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>hypertagger/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>realizerModelLocation</name>
        <description>The realizer's model, in place of the shipped one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>realizer/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>nbest</name>
        <description>The most realizations to store for an item.</description>
        <type>Integer</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>realizer/nbest</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <flowConstraints>
      <fixedFlow>
        <node>hypertagger</node>
        <node>realizer</node>
      </fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">io.lexicat.type.LfItem</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">io.lexicat.type.Hypertag</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.Realization</type>
        </outputs>
        <languagesSupported>
          <language>en</language>
        </languagesSupported>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
      <outputsNewCASes>false</outputsNewCASes>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>

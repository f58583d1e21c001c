<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="parser">
      <import location="EnglishParser.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="composer">
      <import location="../desc/LexicatLfComposer.xml"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Lexicat English Logical Forms</name>
    <description>Takes English text to logical forms, by way of CCG parses.</description>
    <vendor>Lexicat</vendor>
    <configurationParameters>
      <configurationParameter>
        <name>posModelLocation</name>
        <description>The POS tagger's model, in place of the shipped one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>parser/posModelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>supertagModelLocation</name>
        <description>The supertagger's model, in place of the shipped one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>parser/supertagModelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>parserModelLocation</name>
        <description>The parser's model, in place of the shipped one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>parser/parserModelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>keepBeta</name>
        <description>After parsing, a token keeps the supertags within this factor of its best, and those that a parse chose.</description>
        <type>Double</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>parser/keepBeta</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>keepBeta</name>
        <value>
          <double>0.01</double>
        </value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>parser</node>
        <node>composer</node>
      </fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <inputs>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">io.lexicat.type.CcgParse</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.LfItem</type>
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

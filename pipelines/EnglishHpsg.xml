<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="segmenter">
      <import location="../desc/LexicatSegmenter.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="supertagger">
      <import location="../desc/LexicatSupertagger.xml"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Lexicat English HPSG Supertagger</name>
    <description>Gives each word of English text its likely lexical types.</description>
    <vendor>Lexicat</vendor>
    <configurationParameters>
      <configurationParameter>
        <name>modelVariant</name>
        <description>The shipped supertagger.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>supertagger/modelVariant</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A supertagger, in place of a shipped one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>supertagger/modelLocation</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>modelVariant</name>
        <value>
          <string>erg</string>
        </value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>segmenter</node>
        <node>supertagger</node>
      </fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <inputs/>
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.Supertags</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.MultiwordEntry</type>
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

<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="segmenter">
      <import location="../desc/LexicatSegmenter.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="posTagger">
      <import location="../desc/LexicatPosTagger.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="supertagger">
      <import location="../desc/LexicatSupertagger.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="chunker">
      <import location="../desc/LexicatChunker.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="analyzer">
      <import location="../desc/LexicatDependencyAnalyzer.xml"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Lexicat English LTAG</name>
    <description>Takes English text to LTAG supertags, base noun phrases and a dependency tree.</description>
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
        <description>An LTAG supertagger, in place of the shipped one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>supertagger/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>beta</name>
        <description>Keeps the tags whose probability is within this factor of the best one.</description>
        <type>Double</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>supertagger/beta</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>modelVariant</name>
        <value>
          <string>ltag</string>
        </value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>segmenter</node>
        <node>posTagger</node>
        <node>supertagger</node>
        <node>chunker</node>
        <node>analyzer</node>
      </fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <inputs/>
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.PosAlternatives</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.Supertags</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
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

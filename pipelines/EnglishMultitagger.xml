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
    <delegateAnalysisEngine key="multitagger">
      <import location="../desc/LexicatMultitagger.xml"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Lexicat English Multitagger</name>
    <description>Gives each word of English text a set of supertags, two on average unless told otherwise.</description>
    <vendor>Lexicat</vendor>
    <configurationParameters>
      <configurationParameter>
        <name>modelVariant</name>
        <description>The shipped supertagger: en or ltag.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>multitagger/modelVariant</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A supertagger, in place of a shipped one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>multitagger/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>policiesLocation</name>
        <description>The policies that were learnt for that supertagger.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>multitagger/policiesLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>budget</name>
        <description>The mean number of tags for a word.</description>
        <type>Double</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>multitagger/budget</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>policy</name>
        <description>A policy, in place of a budget.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>multitagger/policy</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <flowConstraints>
      <fixedFlow>
        <node>segmenter</node>
        <node>posTagger</node>
        <node>multitagger</node>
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

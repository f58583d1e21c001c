<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="segmenter">
      <import location="../desc/LexicatSegmenter.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="analyzer">
      <import location="../desc/LexicatAnalyzer.xml"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Lexicat English Fast</name>
    <description>Takes English text to CCG derivations and dependencies with the model fast, for corpus runs. Layers that a document has are kept.</description>
    <vendor>Lexicat</vendor>
    <configurationParameters>
      <configurationParameter>
        <name>modelVariant</name>
        <description>The name of the shipped network.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>analyzer/modelVariant</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>unsureBelow</name>
        <description>A sentence goes to the model accurate if its parse's probability for each word is below this.</description>
        <type>Double</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>analyzer/unsureBelow</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>keepBeta</name>
        <description>A token gets the supertags within this factor of its best, and those that a parse chose.</description>
        <type>Double</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>analyzer/keepBeta</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>modelVariant</name>
        <value>
          <string>fast</string>
        </value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>segmenter</node>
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
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.PosAlternatives</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.Supertags</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.CcgParse</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.CcgNode</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.CcgDependency</type>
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

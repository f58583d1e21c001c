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
    <delegateAnalysisEngine key="lemmatizer">
      <import location="../desc/LexicatLemmatizer.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="supertagger">
      <import location="../desc/LexicatSupertagger.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="parser">
      <import location="../desc/LexicatParser.xml"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Lexicat English Parser</name>
    <description>Takes English text to CCG derivations and dependencies. Layers that a document has are kept.</description>
    <vendor>Lexicat</vendor>
    <configurationParameters>
      <configurationParameter>
        <name>posModelLocation</name>
        <description>The POS tagger's model, in place of the shipped one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>posTagger/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>supertagModelLocation</name>
        <description>The supertagger's model, in place of the shipped one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>supertagger/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>parserModelLocation</name>
        <description>The parser's model, in place of the shipped one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>parser/modelLocation</parameter>
          <parameter>supertagger/parserModelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>nbest</name>
        <description>The most parses to store for a sentence.</description>
        <type>Integer</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>parser/nbest</parameter>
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
        <node>segmenter</node>
        <node>posTagger</node>
        <node>supertagger</node>
        <node>parser</node>
        <node>lemmatizer</node>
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

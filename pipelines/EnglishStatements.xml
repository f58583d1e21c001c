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
    <delegateAnalysisEngine key="resolver">
      <import location="../desc/ReferenceResolver.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="extractor">
      <import location="../desc/StatementExtractor.xml"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Lexicat English Statements</name>
    <description>Takes English text to statements of who did what to whom, with the model accurate. Layers that a document has are kept.</description>
    <vendor>Lexicat</vendor>
    <configurationParameters>
      <configurationParameter>
        <name>modelVariant</name>
        <description>The name of the shipped network, such as fast.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>analyzer/modelVariant</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>predicates</name>
        <description>Keeps only statements with these predicates.</description>
        <type>String</type>
        <multiValued>true</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>extractor/predicates</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>termsLocation</name>
        <description>A file of terms, of which a statement must name one.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>extractor/termsLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>minConfidence</name>
        <description>Keeps only statements with at least this confidence.</description>
        <type>Double</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>extractor/minConfidence</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <flowConstraints>
      <fixedFlow>
        <node>segmenter</node>
        <node>analyzer</node>
        <node>resolver</node>
        <node>extractor</node>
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
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.Quotation</type>
          <type allAnnotatorFeatures="true">io.lexicat.type.Statement</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg</type>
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

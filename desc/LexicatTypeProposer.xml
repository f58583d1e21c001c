<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        
    <primitive>true</primitive>
        
    <annotatorImplementationName>io.lexicat.uima.LexicatTypeProposer</annotatorImplementationName>
        
    <analysisEngineMetaData>
                
        <name>Lexicat Type Proposer</name>
                
        <description>Proposes lexical types, from HPSG supertags, for the words that a TDL lexicon lacks.</description>
                
        <vendor>Lexicat</vendor>
                
        <configurationParameters>
                        
            <configurationParameter>
                                
                <name>knownWords</name>
                                
                <description>Whether to propose further types for words that the lexicon has.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>language</name>
                                
                <description>The language of the text, in place of the language that the document states.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>lexiconLocations</name>
                                
                <description>The paths of the lexicon's TDL files or folders, or of columns of a word and its type.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>threshold</name>
                                
                <description>The least probability of a proposal.</description>
                                
                <type>Double</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                    
        </configurationParameters>
                
        <configurationParameterSettings>
                        
            <nameValuePair>
                                
                <name>knownWords</name>
                                
                <value>
                                        
                    <boolean>false</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>threshold</name>
                                
                <value>
                                        
                    <double>0.05</double>
                                    
                </value>
                            
            </nameValuePair>
                    
        </configurationParameterSettings>
                
        <typeSystemDescription>
                        
            <imports>
                                
                <import name="io.lexicat.typesystem.Lexicat"/>
                            
            </imports>
                    
        </typeSystemDescription>
                
        <capabilities>
                        
            <capability>
                                
                <inputs>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                                        
                    <type>io.lexicat.type.Supertags</type>
                                    
                </inputs>
                                
                <outputs>
                                        
                    <type>io.lexicat.type.TypeProposal</type>
                                    
                </outputs>
                                
                <languagesSupported/>
                            
            </capability>
                    
        </capabilities>
                
        <operationalProperties>
                        
            <modifiesCas>true</modifiesCas>
                        
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
                        
            <outputsNewCASes>false</outputsNewCASes>
                    
        </operationalProperties>
            
    </analysisEngineMetaData>
    
</analysisEngineDescription>

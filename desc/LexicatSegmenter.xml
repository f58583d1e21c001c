<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        
    <primitive>true</primitive>
        
    <annotatorImplementationName>io.lexicat.uima.LexicatSegmenter</annotatorImplementationName>
        
    <analysisEngineMetaData>
                
        <name>Lexicat Segmenter</name>
                
        <description>Splits English text into sentences and Penn Treebank tokens. Given sentences, it adds their tokens; given tokens, it adds the sentences.</description>
                
        <vendor>Lexicat</vendor>
                
        <configurationParameters>
                        
            <configurationParameter>
                                
                <name>abbreviationsLocation</name>
                                
                <description>A file of further abbreviations, one on each line.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>language</name>
                                
                <description>The language of the text, in place of the language that the document states.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>strictZoning</name>
                                
                <description>Whether to leave out the text that lies in no zone.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>writeSentence</name>
                                
                <description>Whether to add sentences.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>writeToken</name>
                                
                <description>Whether to add tokens.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>zoneTypes</name>
                                
                <description>The types of the zones, such as headings and paragraphs. No new sentence or token crosses the edge of one.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                    
        </configurationParameters>
                
        <configurationParameterSettings>
                        
            <nameValuePair>
                                
                <name>strictZoning</name>
                                
                <value>
                                        
                    <boolean>false</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>writeSentence</name>
                                
                <value>
                                        
                    <boolean>true</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>writeToken</name>
                                
                <value>
                                        
                    <boolean>true</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>zoneTypes</name>
                                
                <value>
                                        
                    <array>
                                                
                        <string>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div</string>
                                            
                    </array>
                                    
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
                                
                <inputs/>
                                
                <outputs>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                                    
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

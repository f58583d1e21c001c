<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        
    <primitive>true</primitive>
        
    <annotatorImplementationName>io.lexicat.uima.LexicatRealizer</annotatorImplementationName>
        
    <analysisEngineMetaData>
                
        <name>Lexicat Realizer</name>
                
        <description>Gives sentences to each hypertagged logical form that has none.</description>
                
        <vendor>Lexicat</vendor>
                
        <configurationParameters>
                        
            <configurationParameter>
                                
                <name>arpaLocation</name>
                                
                <description>An ARPA file, in place of the model's word trigram.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>beam</name>
                                
                <description>How many phrases an equivalence class keeps, if that is more than the realizations to give.</description>
                                
                <type>Integer</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>betas</name>
                                
                <description>The hypertagger's levels, the highest first. Default: 0.05,0.005,0.0005,0.00001.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>edgeLimit</name>
                                
                <description>The most edges to make for a form.</description>
                                
                <type>Integer</type>
                                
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
                                
                <name>mode</name>
                                
                <description>packing, best-first, or switching from the first to the second at half of the limits.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>modelLocation</name>
                                
                <description>A model's path, or its file: or classpath: location. It beats language and variant.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>modelVariant</name>
                                
                <description>The name of a shipped model, in place of the component's own.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>nbest</name>
                                
                <description>The most realizations to give for an item.</description>
                                
                <type>Integer</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>reparseBeta</name>
                                
                <description>The accurate model parses the sentences whose probability is above this share of the best one's, and those gain that give the form back. 1 parses none.</description>
                                
                <type>Double</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>timeLimit</name>
                                
                <description>The most milliseconds to search for a form. 0 is no limit, and only then do results repeat.</description>
                                
                <type>Integer</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>wordShare</name>
                                
                <description>The word trigram's share of the language model, from 0 to 1. The chain of POS tags and supertags has the rest.</description>
                                
                <type>Double</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                    
        </configurationParameters>
                
        <configurationParameterSettings>
                        
            <nameValuePair>
                                
                <name>beam</name>
                                
                <value>
                                        
                    <integer>4</integer>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>edgeLimit</name>
                                
                <value>
                                        
                    <integer>40000</integer>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>mode</name>
                                
                <value>
                                        
                    <string>switching</string>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>nbest</name>
                                
                <value>
                                        
                    <integer>1</integer>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>reparseBeta</name>
                                
                <value>
                                        
                    <double>1.0</double>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>timeLimit</name>
                                
                <value>
                                        
                    <integer>0</integer>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>wordShare</name>
                                
                <value>
                                        
                    <double>0.75</double>
                                    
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
                                        
                    <type>io.lexicat.type.LfItem</type>
                                        
                    <type>io.lexicat.type.Hypertag</type>
                                    
                </inputs>
                                
                <outputs>
                                        
                    <type>io.lexicat.type.Realization</type>
                                    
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

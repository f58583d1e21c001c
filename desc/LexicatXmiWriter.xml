<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        
    <primitive>true</primitive>
        
    <annotatorImplementationName>io.lexicat.uima.LexicatXmiWriter</annotatorImplementationName>
        
    <analysisEngineMetaData>
                
        <name>Lexicat XMI Writer</name>
                
        <description>Writes each document as an XMI file named after its id, with TypeSystem.xml beside it.</description>
                
        <vendor>Lexicat</vendor>
                
        <configurationParameters>
                        
            <configurationParameter>
                                
                <name>compact</name>
                                
                <description>Whether to shorten prefixes, and leave out a word's numbers that are 0. With a parser's lean layers it gives the smallest XMI.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>compression</name>
                                
                <description>NONE, or GZIP for files that end in .xmi.gz.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>targetLocation</name>
                                
                <description>The folder to write to. It is made if need be.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                    
        </configurationParameters>
                
        <configurationParameterSettings>
                        
            <nameValuePair>
                                
                <name>compact</name>
                                
                <value>
                                        
                    <boolean>false</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>compression</name>
                                
                <value>
                                        
                    <string>NONE</string>
                                    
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
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData</type>
                                    
                </inputs>
                                
                <outputs/>
                                
                <languagesSupported/>
                            
            </capability>
                    
        </capabilities>
                
        <operationalProperties>
                        
            <modifiesCas>false</modifiesCas>
                        
            <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
                        
            <outputsNewCASes>false</outputsNewCASes>
                    
        </operationalProperties>
            
    </analysisEngineMetaData>
    
</analysisEngineDescription>

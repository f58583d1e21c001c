<?xml version="1.0" encoding="UTF-8"?>
<collectionReaderDescription xmlns="http://uima.apache.org/resourceSpecifier">
        
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        
    <implementationName>io.lexicat.uima.LexicatLfReader</implementationName>
        
    <processingResourceMetaData>
                
        <name>Lexicat Logical Form Reader</name>
                
        <description>Reads files of logical forms in OpenCCG's XML, each as a document with an LfItem for each item.</description>
                
        <vendor>Lexicat</vendor>
                
        <configurationParameters>
                        
            <configurationParameter>
                                
                <name>sourceLocation</name>
                                
                <description>A file, or a folder of them.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                    
        </configurationParameters>
                
        <configurationParameterSettings/>
                
        <typeSystemDescription>
                        
            <imports>
                                
                <import name="io.lexicat.typesystem.Lexicat"/>
                            
            </imports>
                    
        </typeSystemDescription>
                
        <capabilities>
                        
            <capability>
                                
                <inputs/>
                                
                <outputs>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData</type>
                                        
                    <type>io.lexicat.type.LfItem</type>
                                    
                </outputs>
                                
                <languagesSupported/>
                            
            </capability>
                    
        </capabilities>
                
        <operationalProperties>
                        
            <modifiesCas>true</modifiesCas>
                        
            <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
                        
            <outputsNewCASes>true</outputsNewCASes>
                    
        </operationalProperties>
            
    </processingResourceMetaData>
    
</collectionReaderDescription>

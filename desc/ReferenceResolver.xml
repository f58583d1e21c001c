<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        
    <primitive>true</primitive>
        
    <annotatorImplementationName>io.lexicat.uima.ReferenceResolver</annotatorImplementationName>
        
    <analysisEngineMetaData>
                
        <name>Lexicat Reference Resolver</name>
                
        <description>Writes chains of coreference, and quotations with their speakers. It uses the document's named entities, and leaves another component's chains as they are.</description>
                
        <vendor>Lexicat</vendor>
                
        <configurationParameters/>
                
        <configurationParameterSettings/>
                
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
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                                        
                    <type>io.lexicat.type.CcgParse</type>
                                    
                </inputs>
                                
                <outputs>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain</type>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink</type>
                                        
                    <type>io.lexicat.type.Quotation</type>
                                    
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

<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        
    <primitive>true</primitive>
        
    <annotatorImplementationName>io.lexicat.uima.LexicatVotingSupertagger</annotatorImplementationName>
        
    <analysisEngineMetaData>
                
        <name>Lexicat Voting Supertagger</name>
                
        <description>Lets several supertaggers of one tag set vote. A tag's probability is its share of the votes.</description>
                
        <vendor>Lexicat</vendor>
                
        <configurationParameters>
                        
            <configurationParameter>
                                
                <name>modelLocations</name>
                                
                <description>The voters' shipped names or locations, or the one model that `lexicat train vote` made of them.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>voting</name>
                                
                <description>One of equal, accuracy, pairwise, paper-pairwise and union. All but equal and union need a trained vote. The default is a trained vote's own method, and otherwise equal.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>false</mandatory>
                            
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
                                
                <inputs>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                                    
                </inputs>
                                
                <outputs>
                                        
                    <type>io.lexicat.type.Supertags</type>
                                    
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

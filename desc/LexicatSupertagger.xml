<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        
    <primitive>true</primitive>
        
    <annotatorImplementationName>io.lexicat.uima.LexicatSupertagger</annotatorImplementationName>
        
    <analysisEngineMetaData>
                
        <name>Lexicat Supertagger</name>
                
        <description>Gives the likely supertags, with their probabilities, to each token that has none in the model's formalism.</description>
                
        <vendor>Lexicat</vendor>
                
        <configurationParameters>
                        
            <configurationParameter>
                                
                <name>beta</name>
                                
                <description>Keeps the tags whose probability is within this factor of the best tag's. The default is the widest level that the parser tries.</description>
                                
                <type>Double</type>
                                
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
                                
                <name>levels</name>
                                
                <description>The supertagger's levels, the highest beta first. Each is a beta, or beta:k with the tag dictionary's cut-off. Default: the model's own.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
                <mandatory>false</mandatory>
                            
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
                                
                <name>parserModelLocation</name>
                                
                <description>The model of the parser that follows. If it is given, or levels are, that parser's widest level stands in for beta.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>printTagSet</name>
                                
                <description>Whether to log the model's tags when it is loaded.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                    
        </configurationParameters>
                
        <configurationParameterSettings>
                        
            <nameValuePair>
                                
                <name>beta</name>
                                
                <value>
                                        
                    <double>1.0E-4</double>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>printTagSet</name>
                                
                <value>
                                        
                    <boolean>false</boolean>
                                    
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
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                                    
                </inputs>
                                
                <outputs>
                                        
                    <type>io.lexicat.type.Supertags</type>
                                        
                    <type>io.lexicat.type.MultiwordEntry</type>
                                    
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

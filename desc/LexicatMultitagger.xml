<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        
    <primitive>true</primitive>
        
    <annotatorImplementationName>io.lexicat.uima.LexicatMultitagger</annotatorImplementationName>
        
    <analysisEngineMetaData>
                
        <name>Lexicat Multitagger</name>
                
        <description>Gives a set of supertags, chosen by a policy or to meet a budget, to each token that has none in the model's formalism.</description>
                
        <vendor>Lexicat</vendor>
                
        <configurationParameters>
                        
            <configurationParameter>
                                
                <name>argumentFilter</name>
                                
                <description>Whether to drop a tag that needs an argument which no word on the proper side can head.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>budget</name>
                                
                <description>The mean number of tags for a word. The policy that was most accurate within it is used. Without a policy the default is 2.</description>
                                
                <type>Double</type>
                                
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
                                
                <name>policiesLocation</name>
                                
                <description>What `lexicat train policies` learnt for the model. The models en and ltag come with theirs.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>policy</name>
                                
                <description>The policy, in place of a budget. One of beta:B, least:P, best:N, context, pos, confusion:K, paper-context, paper-confusion:K, neutral:F+F, grouped:F+F.</description>
                                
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
                                
                <name>argumentFilter</name>
                                
                <value>
                                        
                    <boolean>false</boolean>
                                    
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

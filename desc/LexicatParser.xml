<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        
    <primitive>true</primitive>
        
    <annotatorImplementationName>io.lexicat.uima.LexicatParser</annotatorImplementationName>
        
    <analysisEngineMetaData>
                
        <name>Lexicat CCG Parser</name>
                
        <description>Gives a CCG derivation and its predicate-argument dependencies to each sentence that has none, from the supertags of its tokens.</description>
                
        <vendor>Lexicat</vendor>
                
        <configurationParameters>
                        
            <configurationParameter>
                                
                <name>beam</name>
                                
                <description>Drops an entry unless its score is within this factor of its cell's best. 0 is no beam.</description>
                                
                <type>Double</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>chartLimit</name>
                                
                <description>The most entries that a chart may have.</description>
                                
                <type>Integer</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>forestBeam</name>
                                
                <description>Scores only the parses whose supertags' probability is within this factor of the likeliest's. 0 scores all.</description>
                                
                <type>Double</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>keepBeta</name>
                                
                <description>After parsing, a token keeps the supertags within this factor of its best, and those that a parse chose. 0 keeps all, which makes XMI twice as large as 0.01 does.</description>
                                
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
                                
                <description>The supertagger's levels, the highest beta first, each a beta or beta:k with the tag dictionary's cut-off. Default: 0.01,0.003,0.001,0.0001.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>maxSentenceLength</name>
                                
                <description>A sentence with more tokens than this is marked skipped. 0 stands for 10,000.</description>
                                
                <type>Integer</type>
                                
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
                                
                <description>The most parses to store for a sentence.</description>
                                
                <type>Integer</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>normalForm</name>
                                
                <description>Whether Eisner's constraints hold.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>probabilities</name>
                                
                <description>Whether to work out each dependency's probability.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>repair</name>
                                
                <description>Whether a wider level adds to the chart instead of starting again.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>roots</name>
                                
                <description>The categories that a full parse may have, in place of the treebank's.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>seenRules</name>
                                
                <description>Whether categories combine only as they did in training.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>strategy</name>
                                
                <description>few-first adds categories until a parse is found; many-first removes them until the chart fits.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>supertagScored</name>
                                
                <description>Whether parses are scored by their supertags alone, without the model's weights.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>writeConstituent</name>
                                
                <description>Whether to add the best parse as a tree of Constituents, where the sentence has none.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>writeDependency</name>
                                
                <description>Whether to add a tree of basic Dependencies, where the sentence has none. Its labels are not Universal Dependencies.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                    
        </configurationParameters>
                
        <configurationParameterSettings>
                        
            <nameValuePair>
                                
                <name>beam</name>
                                
                <value>
                                        
                    <double>0.0</double>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>chartLimit</name>
                                
                <value>
                                        
                    <integer>300000</integer>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>forestBeam</name>
                                
                <value>
                                        
                    <double>0.005</double>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>keepBeta</name>
                                
                <value>
                                        
                    <double>0.0</double>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>maxSentenceLength</name>
                                
                <value>
                                        
                    <integer>0</integer>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>nbest</name>
                                
                <value>
                                        
                    <integer>1</integer>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>normalForm</name>
                                
                <value>
                                        
                    <boolean>true</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>probabilities</name>
                                
                <value>
                                        
                    <boolean>false</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>repair</name>
                                
                <value>
                                        
                    <boolean>true</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>seenRules</name>
                                
                <value>
                                        
                    <boolean>true</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>strategy</name>
                                
                <value>
                                        
                    <string>few-first</string>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>supertagScored</name>
                                
                <value>
                                        
                    <boolean>false</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>writeConstituent</name>
                                
                <value>
                                        
                    <boolean>true</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>writeDependency</name>
                                
                <value>
                                        
                    <boolean>true</boolean>
                                    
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
                                        
                    <type>io.lexicat.type.CcgParse</type>
                                        
                    <type>io.lexicat.type.CcgNode</type>
                                        
                    <type>io.lexicat.type.CcgDependency</type>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
                                    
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

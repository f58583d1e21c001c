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
                                
                <description>An entry is dropped unless its inside score is within this factor of its cell's best. 0 is no beam.</description>
                                
                <type>Double</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>chartLimit</name>
                                
                <description>The most entries that a chart may have, which bounds time and memory.</description>
                                
                <type>Integer</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>constituentTypes</name>
                                
                <description>The full or short names of types, such as NamedEntity, whose annotations must be constituents of the parse.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>forestBeam</name>
                                
                <description>Only the parses whose supertags' probability is within this factor of the likeliest's are scored. 0 scores all. Default: the model's own.</description>
                                
                <type>Double</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>keepBeta</name>
                                
                <description>A word keeps the supertags within this factor of its best, and those that a parse chose. 0 keeps all, which makes XMI twice as large as 0.01 does.</description>
                                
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
                                
                <name>layers</name>
                                
                <description>The layers to leave in the CAS: any of tokens, pos, lemmas, categories, alternatives, dependencies, confidences, derivations, constituents, basic-dependencies; or lean for categories and dependencies. Tokens and POS tags always stay. The default is all.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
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
                                
                <name>maxSentenceLength</name>
                                
                <description>A sentence of more tokens is marked as skipped. 0 stands for 10,000.</description>
                                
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
                                
                <description>The most parses to give for a sentence.</description>
                                
                <type>Integer</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>normalForm</name>
                                
                <description>Derivations keep to Eisner's normal form.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>probabilities</name>
                                
                <description>Each dependency gets its probability. With a network that is the default, and each parse gets a confidence too.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>repair</name>
                                
                <description>A wider level adds to the chart instead of starting again. The result is the same.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>roots</name>
                                
                <description>The categories that a full parse may have. Default: those of the treebank.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>seenRules</name>
                                
                <description>Categories combine only as they did in training.</description>
                                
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
                                
                <description>Parses are scored by their supertags alone, without the model's weights.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>verbFinal</name>
                                
                <description>Adds the rules for verbs that follow their objects, as in German and Dutch. No English model has seen them.</description>
                                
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
                        
            <configurationParameter>
                                
                <name>writeRoles</name>
                                
                <description>Function tags, which mark phrases of time, place, direction, manner and purpose, vocatives and agents; and the understood subjects of infinitives and gerunds. JSON and XMI show them. The shipped networks always give them.</description>
                                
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
                                
                <name>keepBeta</name>
                                
                <value>
                                        
                    <double>0.01</double>
                                    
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
                                
                <name>verbFinal</name>
                                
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
                        
            <nameValuePair>
                                
                <name>writeRoles</name>
                                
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

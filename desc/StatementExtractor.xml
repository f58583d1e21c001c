<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        
    <primitive>true</primitive>
        
    <annotatorImplementationName>io.lexicat.uima.StatementExtractor</annotatorImplementationName>
        
    <analysisEngineMetaData>
                
        <name>Lexicat Statement Extractor</name>
                
        <description>Reads statements off each sentence's best CCG parse, and writes each as a Statement and as a SemPred with its SemArgs. They replace the statements of an earlier run.</description>
                
        <vendor>Lexicat</vendor>
                
        <configurationParameters>
                        
            <configurationParameter>
                                
                <name>bothSides</name>
                                
                <description>Whether the subject and an argument must each name a term or an entity.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>entityTypes</name>
                                
                <description>The full or short names of types, such as NamedEntity, whose annotations count as terms do.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>factsOnly</name>
                                
                <description>Whether to keep only the statements that are asserted and not negated.</description>
                                
                <type>Boolean</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>minConfidence</name>
                                
                <description>Keeps only statements with at least this confidence, from 0 to 1.</description>
                                
                <type>Double</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>true</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>predicates</name>
                                
                <description>Keeps only statements with these predicates. A verb alone includes its particles and prepositions.</description>
                                
                <type>String</type>
                                
                <multiValued>true</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                        
            <configurationParameter>
                                
                <name>termsLocation</name>
                                
                <description>A file with a term on each line. Keeps only statements whose subject or arguments name one.</description>
                                
                <type>String</type>
                                
                <multiValued>false</multiValued>
                                
                <mandatory>false</mandatory>
                            
            </configurationParameter>
                    
        </configurationParameters>
                
        <configurationParameterSettings>
                        
            <nameValuePair>
                                
                <name>bothSides</name>
                                
                <value>
                                        
                    <boolean>false</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>factsOnly</name>
                                
                <value>
                                        
                    <boolean>false</boolean>
                                    
                </value>
                            
            </nameValuePair>
                        
            <nameValuePair>
                                
                <name>minConfidence</name>
                                
                <value>
                                        
                    <double>0.0</double>
                                    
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
                                        
                    <type>io.lexicat.type.CcgParse</type>
                                    
                </inputs>
                                
                <outputs>
                                        
                    <type>io.lexicat.type.Statement</type>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred</type>
                                        
                    <type>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg</type>
                                    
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

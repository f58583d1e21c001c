<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Lexicat</name>
  <description>Supertags, CCG derivations, predicate-argument dependencies, logical forms and realizations, on top of DKPro Core's types.</description>
  <imports>
    <import name="desc.type.metadata"/>
    <import name="desc.type.metadata_customized"/>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.POS"/>
    <import name="desc.type.Dependency"/>
    <import name="desc.type.Constituency"/>
    <import name="desc.type.Chunks"/>
    <import name="desc.type.Semantics"/>
    <import name="desc.type.coref"/>
  </imports>
  <types>
    <typeDescription>
      <name>io.lexicat.type.PosAlternative</name>
      <description>A part-of-speech tag that a token may have.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>label</name>
          <description>The tag, such as NN.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>The tag's probability for this token in this sentence.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.PosAlternatives</name>
      <description>The part-of-speech tags that a token may have, where the tagger is unsure. It has the token's offsets. The first tag is the token's POS.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>token</name>
          <description>The token.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tags</name>
          <description>The tags, the most probable first.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.PosAlternative</elementType>
        </featureDescription>
        <featureDescription>
          <name>replaces</name>
          <description>The tag of another tag set that the token had, and that these stand in for.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.Supertag</name>
      <description>A supertag that a token may have.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>label</name>
          <description>The tag as its formalism writes it, such as (S[dcl]\NP)/NP.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>The tag's probability for this token in this sentence; 1 for a tag that was given.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>The tag's place among the token's supertags, from 1 for the most probable.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>dictionaryLevel</name>
          <description>The least cut-off k at which the tag dictionary allows the tag: 0 if training saw the word with this tag or never saw the word, and otherwise one more than the number of times that it saw the word.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>category</name>
          <description>The structure of a CCG supertag. Unset in other formalisms.</description>
          <rangeTypeName>io.lexicat.type.CcgCategory</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.Supertags</name>
      <description>The supertags that a token may have in one formalism. It has the token's offsets.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>token</name>
          <description>The token.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>formalism</name>
          <description>The kind of grammar that the tags belong to, such as ccg.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tags</name>
          <description>The tags, the most probable first.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.Supertag</elementType>
        </featureDescription>
        <featureDescription>
          <name>tagClass</name>
          <description>The name of the class that this set of tags stands for. Unset where the tags were chosen one by one.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.PhraseFunction</name>
      <description>A phrase with a function tag of the Penn Treebank.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>TMP for a time, LOC for a place, DIR for a direction, MNR for a manner, PRP for a purpose, VOC for a vocative, or LGS for the agent of a passive.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>head</name>
          <description>The word that heads the phrase in the derivation.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.UnderstoodSubject</name>
      <description>The subject of an infinitive, gerund or participial clause that has none of its own. It has the offsets of its verb.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>verb</name>
          <description>The word that heads the clause, which for an infinitive is to.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>subject</name>
          <description>The head of the phrase that is understood as the subject, or none if that is nobody in the sentence.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.MultiwordEntry</name>
      <description>Tokens that form one lexical entry: all but the first have the best supertag ditto.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>lexicalType</name>
          <description>The best supertag of the first token.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tokens</name>
          <description>The tokens, in order.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.TypeProposal</name>
      <description>A lexical entry that some tokens may need, and that the lexicon lacks.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>lexicalType</name>
          <description>The entry's type.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>stem</name>
          <description>The entry's words without inflection, with spaces between them.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>The probability that the tokens have this type here.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>newWord</name>
          <description>Whether the lexicon has the stem under no type at all.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.CcgCategory</name>
      <description>A CCG category: a CcgAtom or a CcgFunctor. Equal categories in a CAS are one shared structure, so do not change one.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>label</name>
          <description>The category in CCGbank's spelling.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>conjunct</name>
          <description>True for X[conj]: an X that has taken its conjunction and awaits the conjunct on its left.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.CcgAtom</name>
      <description>An atomic category, such as NP or S[dcl].</description>
      <supertypeName>io.lexicat.type.CcgCategory</supertypeName>
      <features>
        <featureDescription>
          <name>atom</name>
          <description>The atom without its feature, such as S.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>feature</name>
          <description>The feature, such as dcl. Unset if there is none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.CcgFunctor</name>
      <description>A category that takes an argument, such as S[dcl]\NP.</description>
      <supertypeName>io.lexicat.type.CcgCategory</supertypeName>
      <features>
        <featureDescription>
          <name>result</name>
          <description>What the category becomes once it has its argument.</description>
          <rangeTypeName>io.lexicat.type.CcgCategory</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>slash</name>
          <description>/ if the argument stands to the right, \ if to the left.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>argument</name>
          <description>The category of the argument.</description>
          <rangeTypeName>io.lexicat.type.CcgCategory</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.CcgNode</name>
      <description>A node of a derivation. It spans the tokens below it.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>category</name>
          <description>The node's category.</description>
          <rangeTypeName>io.lexicat.type.CcgCategory</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rule</name>
          <description>The rule that made the node from its children, such as FORWARD_APPLICATION. Unset on a leaf.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>children</name>
          <description>One or two children, from left to right. Unset on a leaf.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.CcgNode</elementType>
        </featureDescription>
        <featureDescription>
          <name>headChild</name>
          <description>The index in children of the head: 0 or 1.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>token</name>
          <description>A leaf's token. Unset on other nodes.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.CcgParse</name>
      <description>A parse of a sentence. It has the sentence's offsets.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>status</name>
          <description>full; partial, where fragments were joined for want of a full parse; or skipped, where the sentence was empty or past a limit.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>The parse's place among those of its sentence, from 1 for the best.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>score</name>
          <description>The parse's score, on a logarithmic scale. Higher is better. Compare it only within a sentence.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>The probability of this very derivation, from LexicatAnalyzer. It is 0 where it was not worked out, and for a parse that is not full.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>beta</name>
          <description>The beta level that gave the parse: the parser tried the supertags within this factor of each token's best.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>root</name>
          <description>The top of the derivation. Unset if the sentence has no tokens.</description>
          <rangeTypeName>io.lexicat.type.CcgNode</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>dependencies</name>
          <description>The parse's predicate-argument dependencies.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.CcgDependency</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.CcgDependency</name>
      <description>A predicate-argument dependency: the Dependent fills a slot in the category of the Governor. It has the Dependent's offsets. These edges form a graph, not a tree, so their flavor is enhanced. The DependencyType is arg and the slot, such as arg1.</description>
      <supertypeName>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</supertypeName>
      <features>
        <featureDescription>
          <name>category</name>
          <description>The Governor's lexical category.</description>
          <rangeTypeName>io.lexicat.type.CcgCategory</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>slot</name>
          <description>The slot, from 1 for the innermost argument: in (S[dcl]\NP)/NP the subject is 1 and the object 2.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>The dependency's probability over all parses of the sentence, or 0 if that was not computed.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parse</name>
          <description>The parse that the dependency belongs to.</description>
          <rangeTypeName>io.lexicat.type.CcgParse</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.LfItem</name>
      <description>The logical form of a sentence, or an item of a file of logical forms. It spans the sentence or the item's string, which the realizer never reads.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>graphs</name>
          <description>The graphs that the item stands for: one, unless it is disjunctive, empty or faulty.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.LfGraph</elementType>
        </featureDescription>
        <featureDescription>
          <name>problem</name>
          <description>Why the item could not be read, naming the node. An item with a problem is not realized.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>realizations</name>
          <description>Its sentences, the best first. Unset until the realizer has run.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.Realization</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.LfGraph</name>
      <description>A semantic dependency graph: the nodes that its roots reach.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>roots</name>
          <description>The top nodes. There are several after a partial parse.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.LfNode</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.LfNode</name>
      <description>A predication. It holds no category or inflected form of a word.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>id</name>
          <description>The name of the node in files and messages.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>predicate</name>
          <description>A lemma.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tense</name>
          <description>pres, past or fut, on a finite verb.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>aspect</name>
          <description>simple, prog, perf or perf-prog. Without a tense, prog and perf make a participle.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>voice</name>
          <description>active or passive. Without a tense, passive makes a participle.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>num</name>
          <description>sg or pl, on a noun, or on a verb whose subject does not give it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>degree</name>
          <description>comp or sup, on an adjective or adverb.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>mood</name>
          <description>dcl, int, imp, excl, or bare for a clause without a final mark, on a root.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>polarity</name>
          <description>pos or neg, on a verb.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>modal</name>
          <description>can, could, may, might, must, shall, should, will or would, on a verb.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>subject</name>
          <description>there, on the verbs of an existential clause; indirect or prepositional, on a passive whose subject is not its Arg1.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>style</name>
          <description>contracted, british, regular or second: how its word is spelled.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>restrictive</name>
          <description>yes or no, on a relative pronoun or a participle after a noun.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>place</name>
          <description>front, early, middle, inner or end: where its phrase stands in its clause.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>marker</name>
          <description>that, to or none: the word that its clause begins with; or ing, for a gerund.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>inversion</name>
          <description>yes or no: whether a finite verb comes before its subject.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>elided</name>
          <description>yes, on a verb that is understood and not said.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>case</name>
          <description>upper, title or lower: the capitals of its word.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>comma</name>
          <description>before, after or both: the commas around its phrase.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>commas</name>
          <description>given, on the root of a form that states all its commas.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>enclosed</name>
          <description>no, on a phrase that stands outside the quotes or brackets of a node above it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>apostrophe</name>
          <description>curly, on a root.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>stop</name>
          <description>outside, on a root whose final mark follows a closing quote.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>optional</name>
          <description>yes, on an adjunct that may be left out.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>synonyms</name>
          <description>Other lemmas, any of which may be said in the place of its own.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>textBegin</name>
          <description>Where its word begins in the text that was parsed. No realization depends on it.</description>
          <rangeTypeName>uima.cas.Long</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>textEnd</name>
          <description>Where its word ends in that text, or 0 if it has no offsets.</description>
          <rangeTypeName>uima.cas.Long</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>relations</name>
          <description>The relations to its dependents.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.LfRelation</elementType>
        </featureDescription>
        <featureDescription>
          <name>posTags</name>
          <description>The hypertagger's likely POS tags, the best first.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.Hypertag</elementType>
        </featureDescription>
        <featureDescription>
          <name>hypertags</name>
          <description>The hypertagger's likely CCG categories, the best first.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.Hypertag</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.LfRelation</name>
      <description>A semantic relation from a node to a dependent, which other nodes may share.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>name</name>
          <description>The relation, such as Arg0, Mod or Det.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>dependent</name>
          <description>The node that it leads to.</description>
          <rangeTypeName>io.lexicat.type.LfNode</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.Hypertag</name>
      <description>A tag that a node's word may have.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>label</name>
          <description>A CCG category in CCGbank's spelling, or a Penn Treebank POS tag.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>Its probability. 0 counts as certain.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.Realization</name>
      <description>A sentence for a logical form.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>text</name>
          <description>The sentence with ordinary spacing.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tokens</name>
          <description>Its Penn-style tokens.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>score</name>
          <description>Higher is better. Compare it only within an item.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>complete</name>
          <description>Whether the grammar derives it. If not, it is fragments put side by side.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>unexpressed</name>
          <description>The relations and features of the form that it does not express.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.SourceSpan</name>
      <description>Where a stretch of prose stands in the HTML, Markdown or JATS that it was taken from. If the two are of one length, they agree character by character.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>sourceBegin</name>
          <description>The offset of its first character in the source.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>sourceEnd</name>
          <description>The offset after its last character in the source.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.ConlluSentence</name>
      <description>What a CoNLL-U file said of a sentence. It has the sentence's offsets.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>lines</name>
          <description>The comments and the rows, with a line feed between them.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.StatementPhrase</name>
      <description>Some words of a statement, which statements may share.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>begin</name>
          <description>The offset of its first character.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>end</name>
          <description>The offset after its last character.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>text</name>
          <description>Its words, without any that it leaves out.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>pieces</name>
          <description>Its stretches of the text, if there are several.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.StatementPhrase</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.Statement</name>
      <description>One predication of a sentence, with the sentence's offsets. A phrase that it lacks is null.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>number</name>
          <description>Its place among the sentence's statements, from 1.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>kind</name>
          <description>active, passive, apposition or nominalization.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>subject</name>
          <description>The subject, as the sentence words it.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>relation</name>
          <description>The verb with its auxiliaries. The be of an apposition has the offsets 0.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>arguments</name>
          <description>The object, and then the other arguments.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>io.lexicat.type.StatementPhrase</elementType>
        </featureDescription>
        <featureDescription>
          <name>agent</name>
          <description>Who does it.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>predicate</name>
          <description>The lemma, with any particle or preposition.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>patient</name>
          <description>What it is done to.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>time</name>
          <description>When it happens.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>place</name>
          <description>Where it happens, or from or to where.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>manner</name>
          <description>How it happens, or by what means.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tense</name>
          <description>past, present or future, followed by perfect if it is one.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>incomplete</name>
          <description>partial if the sentence has no full parse, list if a list was left whole, or else null.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>agentName</name>
          <description>The short name of what the agent refers to, or null if that is not known.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>patientName</name>
          <description>The short name of what the patient refers to, or null if that is not known.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>sourceName</name>
          <description>The short name of what the source refers to, or null if that is not known.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>negated</name>
          <description>Whether the sentence says that it did not happen.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>asserted</name>
          <description>Whether the writer commits to it or to its denial.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>negation</name>
          <description>The word that negates it.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>hedge</name>
          <description>Why it is not asserted: question, command, condition, conditional, modal, claim, embedded, purpose, alternative, future, scarce or unsure.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>cue</name>
          <description>The words that give that reason.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>modal</name>
          <description>Its modal verb or adverb.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>condition</name>
          <description>The clause that it depends on.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>source</name>
          <description>Who says or thinks so.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>under</name>
          <description>The word that takes it as its clause.</description>
          <rangeTypeName>io.lexicat.type.StatementPhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>How sure the parser is of it, from 0 to 1.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>frame</name>
          <description>The same as DKPro's predicate.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.Quotation</name>
      <description>Someone's words, with their quotation marks.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>speaker</name>
          <description>The chain of whoever is quoted, or null if that is not known.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>io.lexicat.type.Formula</name>
      <description>What a sentence says, in logic. A referent keeps its name through the document.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>drs</name>
          <description>The Discourse Representation Structure, as NLTK's DrtExpression reads it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>fol</name>
          <description>The formula of first-order logic, as NLTK's Expression reads it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>

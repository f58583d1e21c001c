package io.lexicat.uima;

/** The names of types as constants, which {@code @TypeCapability} needs. */
final class TypeNames {
  private static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";
  private static final String LEXICAT = "io.lexicat.type.";

  static final String DOCUMENT_METADATA = DKPRO + "metadata.type.DocumentMetaData";
  static final String SENTENCE = DKPRO + "segmentation.type.Sentence";
  static final String DIV = DKPRO + "segmentation.type.Div";
  static final String TOKEN = DKPRO + "segmentation.type.Token";
  static final String LEMMA = DKPRO + "segmentation.type.Lemma";
  static final String POS = DKPRO + "lexmorph.type.pos.POS";
  static final String CONSTITUENT = DKPRO + "syntax.type.constituent.Constituent";
  static final String CHUNK = DKPRO + "syntax.type.chunk.Chunk";
  static final String BASIC_DEPENDENCY = DKPRO + "syntax.type.dependency.Dependency";
  static final String POS_ALTERNATIVES = LEXICAT + "PosAlternatives";
  static final String SUPERTAGS = LEXICAT + "Supertags";
  static final String MULTIWORD_ENTRY = LEXICAT + "MultiwordEntry";
  static final String TYPE_PROPOSAL = LEXICAT + "TypeProposal";
  static final String PARSE = LEXICAT + "CcgParse";
  static final String NODE = LEXICAT + "CcgNode";
  static final String DEPENDENCY = LEXICAT + "CcgDependency";
  static final String STATEMENT = LEXICAT + "Statement";
  static final String SEM_PRED = DKPRO + "semantics.type.SemPred";
  static final String SEM_ARG = DKPRO + "semantics.type.SemArg";
  static final String CHAIN = DKPRO + "coref.type.CoreferenceChain";
  static final String CHAIN_LINK = DKPRO + "coref.type.CoreferenceLink";
  static final String QUOTATION = LEXICAT + "Quotation";
  static final String FORMULA = LEXICAT + "Formula";
  static final String LF_ITEM = LEXICAT + "LfItem";
  static final String HYPERTAG = LEXICAT + "Hypertag";
  static final String REALIZATION = LEXICAT + "Realization";

  private TypeNames() {}
}

package io.lexicat.train;

/**
 * Whom a model's card credits: the end of the sentence that counts its data, and rows of a table.
 */
enum Credits {
  TREEBANKS(
      """
      the training parts of two treebanks,
      whose trees were made or checked by the corpora's own annotators""",
      """
      | MASC | Manually Annotated Sub-Corpus, American National Corpus project (Ide et al.), \
      <https://anc.org> | CC BY 3.0 US |
      | CRAFT | Colorado Richly Annotated Full-Text corpus, University of Colorado (Verspoor et \
      al.), <https://github.com/UCDenver-ccp/CRAFT> | Annotations CC BY 3.0; each article has its \
      own notice |"""),
  TEXT(
      "text that its makers gave out for any use",
      """
      | Open ANC | American National Corpus project, <https://anc.org> | Free for any use |
      | Tatoeba | Its contributors, <https://tatoeba.org> | CC BY 2.0 FR |
      | Common Voice's sentences; State of the Union addresses | Mozilla and its contributors; the US government | CC0 |
      | GSM8K | OpenAI (Cobbe et al.) | MIT |
      | FairytaleQA's questions | Xu et al. | Apache-2.0 |
      | Two novels | Standard Ebooks | US public domain |"""),
  COREFERENCE(
      "the training parts of three corpora,\nwhose chains were marked by their own annotators",
      """
      | LitBank | Bamman, Lewke and Mansoor, <https://github.com/dbamman/litbank> | CC BY 4.0 |
      | CRAFT's coreference layer | University of Colorado (Cohen et al.), <https://github.com/UCDenver-ccp/CRAFT> | CC BY 3.0; each article has its own notice |
      | GUM, as [`accurate`](accurate.md) selects it | Zeldes et al., <https://github.com/amir-zeldes/gum> | Annotations CC BY 4.0 |"""),
  REDWOODS(
      "a treebank whose analyses its annotators chose",
      """
      | Redwoods | DELPH-IN (Flickinger, Oepen et al.), <https://github.com/delph-in/erg>; columns \
      from <https://github.com/olzama/neural-supertagging> | MIT |"""),
  JACY(
      "a treebank whose analyses its annotators chose",
      "| Jacy's Tanaka profiles | DELPH-IN (Siegel, Bender, Bond), <https://github.com/delph-in/jacy> | MIT |");

  final String source;
  final String rows;

  Credits(String source, String rows) {
    this.source = source;
    this.rows = rows;
  }
}

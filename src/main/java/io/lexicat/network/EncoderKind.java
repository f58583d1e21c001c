package io.lexicat.network;

/** What reads a network's words. Its file has the name in lower case. */
enum EncoderKind {
  /** A transformer over uncased word pieces. */
  BERT,
  /** A transformer over byte pairs. */
  ROBERTA,
  /** A student's recurrent layers over whole words. */
  LSTM
}

package io.lexicat.meaning;

/** What a phrase is to an event, whatever the voice. */
public enum Role {
  AGENT,
  PATIENT,
  /** The first of two objects: who is given something. */
  RECIPIENT,
  TIME,
  /** A place or a direction. */
  PLACE,
  /** A manner, a means or an instrument. */
  MANNER
}

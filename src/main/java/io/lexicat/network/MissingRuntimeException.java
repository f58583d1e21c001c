package io.lexicat.network;

import io.lexicat.base.Faults;
import io.lexicat.base.LexicatException;
import java.util.List;

/** ONNX Runtime cannot start on this machine, so no network can run. */
public final class MissingRuntimeException extends LexicatException {

  private static final long serialVersionUID = 1L;

  private final String problem;

  MissingRuntimeException(Throwable cause) {
    this(describe(cause), cause);
  }

  private MissingRuntimeException(String problem, Throwable cause) {
    super(problem + "; " + remedy(), cause);
    this.problem = problem;
  }

  /** What to tell a user who named no model, and gets the classic one. */
  public String warning() {
    return problem + ", so the classic model is used, which is less accurate";
  }

  private static String describe(Throwable cause) {
    List<Throwable> causes = Faults.causes(cause);
    return "ONNX Runtime cannot start here ("
        + Faults.oneLine(String.valueOf(causes.get(causes.size() - 1)))
        + ")";
  }

  private static String remedy() {
    return "use the model classic, or on a system that it supports set java.io.tmpdir to a folder"
        + " from which code may run";
  }
}

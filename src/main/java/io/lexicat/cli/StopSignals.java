package io.lexicat.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * Catches the signals that ask a process to stop, before Java begins to shut down. A shutdown hook
 * would be too late for work in hand, since ONNX Runtime closes in one.
 */
final class StopSignals {
  private StopSignals() {}

  /**
   * The class is in every JDK's module jdk.unsupported, but naming it in code is a warning that
   * nothing can turn off.
   */
  static void handle(Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      Object proxy =
          MethodHandleProxies.asInterfaceInstance(
              handler, MethodHandles.dropArguments(run, 0, signal));
      for (String name : List.of("TERM", "INT")) {
        signal
            .getMethod("handle", signal, handler)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
      }
    } catch (ReflectiveOperationException e) {
      LoggerFactory.getLogger(StopSignals.class)
          .warn("this Java cannot catch signals, so one will end the requests in hand");
    }
  }
}
